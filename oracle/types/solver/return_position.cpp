#include "oracle/types/return_position.h"

#include <algorithm>

#include "oracle/base/world.h"
#include "oracle/types/facts.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

bool is_result_projection(Ty term) {
  return term->is(TyKind::kProjection) && term->def->kind == DefKind::kOpaque;
}

// The arguments of an impl's method, for a use of the trait's `method` with `args`. The two may
// differ in their late-bound lifetimes, which are paired by where they stand in the parameters.
Args args_for_member(World& world, const Def& member, Args impl_args, const Def& method,
                     Args args) {
  const Generics& own = generics_of(world, member);
  const Generics& theirs = generics_of(world, method);
  std::vector<Ty> late(own.params.size());
  const auto inputs = [&](Ty signature) {
    return make_tuple(world, signature->args.first(signature->args.size() - 1));
  };
  match_regions(inputs(signature_of(world, member)),
                inputs(substitute(world, signature_of(world, method), args)), TyKind::kRegionParam,
                late);
  std::vector<Ty> result(impl_args.begin(), impl_args.end());
  std::size_t next = theirs.parent_count;
  for (std::size_t i = own.parent_count; i < own.params.size(); ++i) {
    if (own.params[i].is_late_bound) {
      result.push_back(late[i] != nullptr ? late[i] : common(world).static_region);
      continue;
    }
    while (next < args.size() && theirs.params[next].is_late_bound) ++next;
    const bool is_alike = next < args.size() && theirs.params[next].kind == own.params[i].kind;
    result.push_back(is_alike ? args[next++] : common(world).error);
  }
  return make_tuple(world, result)->args;
}

}  // namespace

Ty opaques_as_projections(World& world, Ty term, const Def& method) {
  return fold(world, term, [&](Ty part) -> Ty {
    if (!part->has(Term::kOpaques)) return part;
    const bool is_own = part->is(TyKind::kOpaque) && &generics_owner(*part->def) == &method;
    return is_own ? make(world, TyKind::kProjection, *part->def, part->args) : nullptr;
  });
}

std::vector<Ty> result_projections_of(World& world, const Def& method) {
  std::vector<Ty> found;
  const auto collect = [&](Ty term) {
    any_part(term, [&](Ty part) {
      if (is_result_projection(part) && std::ranges::count(found, part->def, &Term::def) == 0) {
        found.push_back(part);
      }
      return false;
    });
  };
  collect(signature_of(world, method)->args.back());
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const Clause& bound : item_bounds_of(world, *found[i]->def)) {
      collect(opaques_as_projections(world, bound.predicate, method));
    }
  }
  return found;
}

// The error type if the impl's method returns something of another shape.
Ty Solver::result_in_impl(Ty alias, const ImplSource& source) {
  const Def& method = generics_owner(*alias->def);
  const Def* member = implementation_in(*source.impl, method);
  if (member == nullptr)
    return instantiate(make(world_, TyKind::kOpaque, *alias->def, alias->args), {});
  const Args args = args_for_member(world_, *member, source.args, method, alias->args);
  const Ty value = find_in_result(
      *alias->def, substitute(world_, signature_of(world_, method)->args.back(), alias->args),
      instantiate(signature_of(world_, *member)->args.back(), args));
  return value != nullptr ? value : common(world_).error;
}

// What `actual` has where `declared` has the `impl Trait` that is `wanted`, or null.
Ty Solver::find_in_result(const Def& wanted, Ty declared, Ty actual) {
  actual = inference_.shallow(actual);
  if (declared->def == &wanted) return actual;
  if (!is_result_projection(declared)) {
    if (!declared->has_head_of(*actual) || declared->args.size() != actual->args.size())
      return nullptr;
    for (std::size_t i = 0; i < declared->args.size(); ++i) {
      if (const Ty found = find_in_result(wanted, declared->args[i], actual->args[i])) return found;
    }
    return nullptr;
  }
  // In `impl Iterator<Item = impl Debug>`, the inner one is the `Item` of the outer one's value.
  for (const Predicate bound : bounds_of_alias(world_, declared)) {
    if (!bound->is(TyKind::kProjects) || bound->args[0] != declared ||
        !any_part(bound->args.back(), [](Ty part) { return is_result_projection(part); })) {
      continue;
    }
    const Args open = instantiate_erased(world_, bound)->args;
    std::vector<Ty> args(open.begin(), open.end() - 1);
    args[0] = actual;
    const Ty inner = instantiate(make(world_, TyKind::kProjection, *bound->def, args), {});
    if (const Ty found = find_in_result(wanted, open.back(), inner)) return found;
  }
  return nullptr;
}

}  // namespace fieldspec::types
