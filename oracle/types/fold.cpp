// Rewriting terms: substitution, and all that is done to lifetimes and binders.
#include <algorithm>
#include <array>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "oracle/base/world.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

constexpr std::uint32_t kLargeTermSize = 16;

// The solver erases a large type, and then each of its parts in turn.
struct ErasedTerms {
  std::unordered_map<Ty, Ty> of;
};

Ty bound_region(World& world, u128 depth, std::size_t index) {
  return intern(
      world,
      {.kind = TyKind::kRegionBound, .index = static_cast<std::uint32_t>(index), .value = depth});
}

// Calls `change(leaf, depth)` for each leaf that has some of `contents`, where `depth` counts the
// binders that have been entered.
template <class Change>
Ty map_leaves(World& world, Ty term, unsigned contents, unsigned depth, const Change& change) {
  if ((term->contains & contents) == 0) return term;
  if (term->args.empty()) return change(term, depth);
  const unsigned inner = depth + (term->is_binder() ? 1 : 0);
  return map_args(world, term,
                  [&](Ty arg) { return map_leaves(world, arg, contents, inner, change); });
}

// As `map_leaves`, for the lifetimes that are bound outside `term`.
template <class Change>
Ty map_escaping(World& world, Ty term, const Change& change) {
  if (term->escaping == 0) return term;
  return map_leaves(world, term, Term::kBoundRegions, 0, [&](Ty region, unsigned depth) {
    return region->value < depth ? region : change(region, depth);
  });
}

// The same term, for a place that lies within `binders` more binders.
Ty shift_in(World& world, Ty term, unsigned binders) {
  if (binders == 0) return term;
  return map_escaping(world, term, [&](Ty region, unsigned) {
    return bound_region(world, region->value + binders, region->bound_index());
  });
}

// Enters each closure only once, as nested ones share their parts.
bool any_part_once(Ty term, TermCallback<bool> test, std::unordered_set<Ty>& closures) {
  if (term->is(TyKind::kClosure) && !closures.insert(term).second) return false;
  return test(term) || std::ranges::any_of(
                           term->args, [&](Ty arg) { return any_part_once(arg, test, closures); });
}

template <class Change>
Args map_each(World& world, Args terms, const Change& change) {
  return map_args(world, make_tuple(world, terms), change)->args;
}

}  // namespace

Ty map_args(World& world, Ty term, TermCallback<Ty> change) {
  if (term->args.empty()) return term;
  world.guard_stack({});
  std::array<Ty, 6> few{};
  std::vector<Ty> many(term->args.size() > few.size() ? term->args.size() : 0);
  const std::span<Ty> args(many.empty() ? few.data() : many.data(), term->args.size());
  bool changed = false;
  for (std::size_t i = 0; i < args.size(); ++i) {
    args[i] = change(term->args[i]);
    changed = changed || args[i] != term->args[i];
  }
  return changed ? with_args(world, term, args) : term;
}

Ty fold(World& world, Ty term, TermCallback<Ty> change) {
  if (const Ty changed = change(term)) return changed;
  return map_args(world, term, [&](Ty arg) { return fold(world, arg, change); });
}

bool any_part(Ty term, TermCallback<bool> test) {
  if (term->has(Term::kClosures) && term->size >= kLargeTermSize) {
    std::unordered_set<Ty> closures;
    return any_part_once(term, test, closures);
  }
  return test(term) || std::ranges::any_of(term->args, [&](Ty arg) { return any_part(arg, test); });
}

bool mentions(Ty term, Ty part) {
  return any_part(term, [&](Ty inner) { return inner == part; });
}

Ty substitute(World& world, Ty term, Args args) {
  return map_leaves(
      world, term, Term::kParams | Term::kFreeRegions, 0, [&](Ty leaf, unsigned depth) {
        const bool is_param = leaf->is(TyKind::kParam) || leaf->is(TyKind::kRegionParam);
        if (!is_param || leaf->is_open || leaf->param_index() >= args.size()) return leaf;
        return shift_in(world, args[leaf->param_index()], depth);
      });
}

Ty map_regions(World& world, Ty term, TermCallback<Ty> change) {
  return map_leaves(world, term, Term::kFreeRegions | Term::kErasedRegions, 0,
                    [&](Ty region, unsigned) { return change(region); });
}

Ty erase_regions(World& world, Ty term) {
  if (!term->has(Term::kFreeRegions)) return term;
  if (term->is_region()) return common(world).erased;
  const auto erase = [&](Ty arg) { return erase_regions(world, arg); };
  if (term->size < kLargeTermSize) return map_args(world, term, erase);
  Ty& known = world.scratch<ErasedTerms>().of[term];
  if (known == nullptr) known = map_args(world, term, erase);
  return known;
}

Args erase_regions(World& world, Args terms) {
  return erase_regions(world, make_tuple(world, terms))->args;
}

Ty instantiate(World& world, Ty binder, TermCallback<Ty> region) {
  if (!binder->has(Term::kBoundRegions)) return binder;
  std::vector<Ty> chosen;
  return map_args(world, binder, [&](Ty arg) {
    return map_escaping(world, arg, [&](Ty bound, unsigned depth) {
      if (bound->value != depth) return bound;
      if (chosen.size() <= bound->bound_index()) chosen.resize(bound->bound_index() + 1);
      if (chosen[bound->bound_index()] == nullptr) chosen[bound->bound_index()] = region(bound);
      return chosen[bound->bound_index()];
    });
  });
}

Ty instantiate_erased(World& world, Ty binder) {
  return instantiate(world, binder, [&](Ty) { return common(world).erased; });
}

// Lifetimes are numbered as they first occur, so binders that differ only in names are one term.
Ty bind_regions(World& world, Ty binder, TermCallback<bool> chosen) {
  std::vector<Ty> order;
  const auto bind = [&](Ty region, unsigned depth) {
    const bool is_bound = region->is(TyKind::kRegionBound);
    if (is_bound ? region->value != depth : !chosen(region)) return region;
    const Ty name = is_bound ? bound_region(world, 0, region->bound_index()) : region;
    const auto index = static_cast<std::size_t>(std::ranges::find(order, name) - order.begin());
    if (index == order.size()) order.push_back(name);
    return bound_region(world, depth, index);
  };
  return map_args(world, binder, [&](Ty arg) {
    return map_leaves(world, arg, Term::kFreeRegions | Term::kBoundRegions, 0, bind);
  });
}

Ty erase_escaping(World& world, Ty term) {
  return map_escaping(world, term, [&](Ty, unsigned) { return common(world).erased; });
}

Ty with_escaping_opened(World& world, Ty term, TermCallback<Ty> change) {
  if (term->escaping == 0) return change(term);
  std::vector<std::pair<Ty, Ty>> names;  // Each open lifetime, and the bound one that it replaces.
  const Ty opened = map_escaping(world, term, [&](Ty region, unsigned depth) {
    const Ty bound = bound_region(world, region->value - depth, region->bound_index());
    // No binder that is being converted has a number this large.
    const Ty open = make_open_region(world, nullptr, ~bound->value, bound->bound_index());
    names.emplace_back(open, bound);
    return open;
  });
  return map_leaves(world, change(opened), Term::kFreeRegions, 0, [&](Ty region, unsigned depth) {
    const auto name = std::ranges::find(names, region, &std::pair<Ty, Ty>::first);
    return name == names.end() ? region : shift_in(world, name->second, depth);
  });
}

Ty make_open_region(World& world, const Def* param, u128 binder, std::uint32_t index) {
  return intern(world, {.kind = TyKind::kRegionParam,
                        .is_open = true,
                        .index = index,
                        .def = param,
                        .value = binder});
}

bool has_open_regions(Ty term) {
  return term->has(Term::kFreeRegions) && any_part(term, [](Ty part) { return part->is_open; });
}

}  // namespace fieldspec::types
