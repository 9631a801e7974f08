// A generic associated type must declare the outlives bounds that all its uses in the trait's
// methods could rely on.
#include <algorithm>
#include <optional>

#include "oracle/types/items/checks.h"
#include "oracle/types/items/prover.h"

namespace fieldspec::types::items {
namespace {

// In terms of the alias's own parameters. Empty if the method does not use the alias.
std::optional<std::vector<Predicate>> bounds_known_in(World& world, const Def& method,
                                                      const Def& alias) {
  std::vector<Ty> uses;
  const Ty signature = signature_of(world, method);
  any_part(signature, [&](Ty part) {
    if (part->def == &alias && part->is(TyKind::kProjection)) uses.push_back(part);
    return false;
  });
  if (uses.empty()) return std::nullopt;
  Prover prover(world, param_env_of(world, method));
  prover.assume_well_formed(make_tuple(world, signature->args.first(signature->args.size() - 1)));
  const Args identity = identity_args(world, alias);
  std::vector<Predicate> bounds;
  for (const Ty use : uses) {
    for (std::size_t shorter = 0; shorter < identity.size(); ++shorter) {
      const Ty region = use->args[shorter];
      if (!region->is(TyKind::kRegionParam)) continue;
      for (std::size_t longer = 0; longer < identity.size(); ++longer) {
        const Ty arg = use->args[longer];
        const bool is_const = identity[longer]->def->kind == DefKind::kConstParam;
        if (arg == region || is_const || arg->is(TyKind::kStatic) || arg->escaping > 0) continue;
        if (!prover.lifetimes.is_known(arg, region)) continue;
        bounds.push_back(make_outlives(world, identity[longer], identity[shorter]));
      }
    }
  }
  return bounds;
}

}  // namespace

void check_required_bounds(World& world, const Def& trait) {
  for (const Def* alias : trait.members) {
    if (alias->kind != DefKind::kAlias || alias->params.empty()) continue;
    std::optional<std::vector<Predicate>> required;
    for (const Def* member : trait.members) {
      if (member->kind != DefKind::kFunction) continue;
      const auto known = bounds_known_in(world, *member, *alias);
      if (!known) continue;
      if (!required) required = known;
      std::erase_if(*required,
                    [&](Predicate bound) { return std::ranges::count(*known, bound) == 0; });
    }
    if (!required) continue;
    const Lifetimes declared(world, param_env_of(world, *alias));
    const auto missing = std::ranges::find_if(*required, [&](Predicate bound) {
      return !declared.is_known(bound->args[0], bound->args[1]);
    });
    if (missing == required->end()) continue;
    ill_formed(world, alias->item->span, {}, "`{}` needs the bound `{}`", alias->name,
               to_string(*missing));
  }
}

}  // namespace fieldspec::types::items
