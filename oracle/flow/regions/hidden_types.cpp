// The lifetimes of the type behind an `impl Trait`: each must be one that the opaque type captures.
#include <algorithm>

#include "oracle/base/world.h"
#include "oracle/flow/regions/lifetime_check.h"
#include "oracle/specs/stable.h"

namespace fieldspec::flow {
namespace {

std::vector<RegionId> choices_of(Regions& regions, Ty opaque) {
  std::vector<RegionId> choices{kStaticRegion};
  for (std::size_t i = 0; i < opaque->args.size(); ++i) {
    if (opaque->args[i]->is_region() && is_significant(regions.world(), opaque, i)) {
      choices.push_back(regions.id_of(opaque->args[i]));
    }
  }
  return choices;
}

// A closure holds the lifetimes of its signature too, but not those of the function around it.
void collect_members(Regions& regions, Ty type, std::vector<RegionId>& members) {
  if (!has_regions(type)) return;
  if (type->is_region()) {
    if (!type->is(TyKind::kRegionBound)) members.push_back(regions.id_of(type));
    return;
  }
  if (type->is(TyKind::kClosure)) {
    collect_members(regions, closure_signature(type), members);
    return collect_members(regions, closure_captures(type), members);
  }
  for (std::size_t i = 0; i < type->args.size(); ++i) {
    if (is_significant(regions.world(), type, i)) collect_members(regions, type->args[i], members);
  }
}

// Raises `member` to the least choice that fits between its bounds. If there is none, the free
// region that it is tied to instead.
std::optional<RegionId> choose(Regions& regions, RegionId member, std::vector<RegionId> choices,
                               Span span) {
  const std::vector<RegionId> lower = regions.graph.ends(member);
  const std::vector<RegionId> upper = regions.graph.upper_bounds(member);
  std::erase_if(choices, [&](RegionId choice) {
    return !std::ranges::all_of(lower, [&](RegionId end) {
      return regions.is_known(choice, end);
    }) || !std::ranges::all_of(upper, [&](RegionId top) { return regions.is_known(top, choice); });
  });
  const auto is_comparable = [&](RegionId choice) {
    return std::ranges::all_of(choices, [&](RegionId other) {
      return regions.is_known(choice, other) || regions.is_known(other, choice);
    });
  };
  std::optional<RegionId> least;
  for (const RegionId choice : choices) {
    if (is_comparable(choice) && (!least || regions.is_known(*least, choice))) least = choice;
  }
  if (least) {
    regions.graph.require(member, *least, {Cause::kOpaqueType, span});
    return std::nullopt;
  }
  // A region that must outlive what it cannot is an error already.
  const auto is_broken = [&](RegionId top) {
    return !std::ranges::all_of(lower, [&](RegionId end) { return regions.is_known(top, end); });
  };
  if (upper.empty() || std::ranges::any_of(upper, is_broken)) return std::nullopt;
  return upper.front();
}

// Proves the bounds that the opaque type declares, which may define the opaque types within them.
void prove_declared_bounds(Regions& regions, const HiddenType& use) {
  World& world = regions.world();
  regions.origin = {Cause::kPredicate, regions.result_span.value_or(use.span)};
  for (const types::Clause& bound : types::item_bounds_of(world, *use.opaque->def)) {
    const Ty goal = types::fold(world, types::substitute(world, bound.predicate, use.opaque->args),
                                [&](Ty term) { return term == use.opaque ? use.hidden : nullptr; });
    regions.prove(regions.reveal(goal));
  }
}

}  // namespace

void infer_hidden_types(Regions& regions) {
  // Proving one use may add others.
  for (std::size_t i = 0; i < regions.hidden_types.size(); ++i) {
    prove_declared_bounds(regions, HiddenType(regions.hidden_types[i]));
  }
  for (const HiddenType& use : regions.hidden_types) {
    const std::vector<RegionId> choices = choices_of(regions, use.opaque);
    std::vector<RegionId> members;
    collect_members(regions, use.hidden, members);
    std::optional<RegionId> stray;
    for (const RegionId member : members) {
      if (const auto tied_to = choose(regions, member, choices, use.span)) stray = tied_to;
    }
    if (!stray) continue;
    regions.world().context().fail(
        stable::kLifetimeBounds, regions.result_span.value_or(use.span), kUncapturedLifetime,
        "the type behind `impl Trait` holds {}, which its bounds do not capture",
        regions.name_of(*stray));
  }
}

}  // namespace fieldspec::flow
