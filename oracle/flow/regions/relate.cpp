// Subtyping: two types that differ only in their lifetimes become constraints between those.
#include <algorithm>
#include <utility>

#include "oracle/base/world.h"
#include "oracle/flow/regions/regions.h"
#include "oracle/types/from_bodies.h"

namespace fieldspec::flow {
namespace {

Variance compose(Variance outer, Variance inner) {
  if (outer == Variance::kInvariant || inner == Variance::kCovariant) return outer;
  if (inner != Variance::kContravariant) return inner;
  return outer == Variance::kCovariant ? Variance::kContravariant : Variance::kCovariant;
}

Variance variance_of_part(World& world, Ty type, std::size_t part);

Variance variance_in(World& world, Ty type, Ty param) {
  if (type == param) return Variance::kCovariant;
  Variance all = Variance::kBivariant;
  for (std::size_t i = 0; i < type->args.size(); ++i) {
    const Variance inner = variance_in(world, type->args[i], param);
    if (inner == Variance::kBivariant) continue;
    const Variance one = compose(variance_of_part(world, type, i), inner);
    all = all == Variance::kBivariant || all == one ? one : Variance::kInvariant;
  }
  return all;
}

// A function item varies as its signature does, and not at all in what that leaves out.
Variance variance_of_function(World& world, const Def& function, std::size_t param) {
  const Variance variance = variance_in(world, types::signature_of(world, function),
                                        types::identity_args(world, function)[param]);
  return variance == Variance::kBivariant ? Variance::kInvariant : variance;
}

Variance variance_of_part(World& world, Ty type, std::size_t part) {
  switch (type->kind) {
    case TyKind::kFnDef:
      return variance_of_function(world, *type->def, part);
    case TyKind::kAdt:
      return types::variances_of(world, *type->def)[part];
    case TyKind::kRef:
    case TyKind::kPointer:
      return type->is_mut && part + 1 == type->args.size() ? Variance::kInvariant
                                                           : Variance::kCovariant;
    case TyKind::kFnPtr:
      return part + 1 == type->args.size() ? Variance::kCovariant : Variance::kContravariant;
    case TyKind::kTuple:
    case TyKind::kArray:
    case TyKind::kSlice:
      return Variance::kCovariant;
    case TyKind::kDyn:
      return part == 0 ? Variance::kCovariant : Variance::kInvariant;
    default:
      return Variance::kInvariant;
  }
}

bool binds_lifetimes(Ty term) {
  if (!term->is_binder() || !term->has(types::Term::kBoundRegions)) return false;
  return std::ranges::any_of(term->args, [](Ty part) { return part->escaping > 0; });
}

bool is_opaque_of(Ty type, const Def& item) {
  if (!type->is(TyKind::kOpaque)) return false;
  const Def* owner = type->def;
  while (owner != nullptr && owner->kind != DefKind::kFunction) owner = owner->parent;
  return owner == &item;
}

}  // namespace

Ty Regions::reveal(Ty term) {
  if (!term->has(types::Term::kOpaques)) return term;
  return types::fold(*world_, term, [&](Ty part) -> Ty {
    if (!is_opaque_of(part, *item_)) return nullptr;
    const auto known = std::ranges::find(hidden_types, part, &HiddenType::opaque);
    if (known != hidden_types.end()) return known->hidden;
    const Ty hidden = renumber(types::hidden_type(*world_, *part->def));
    hidden_types.push_back({part, hidden, origin.span});
    return hidden;
  });
}

void Regions::relate(Ty first, Ty second, Variance variance) {
  if (first == second || variance == Variance::kBivariant) return;
  if (first->is_region()) return relate_regions(first, second, variance);
  if (first->kind != second->kind || first->def != second->def) {
    if (!is_opaque_of(first, *item_)) std::swap(first, second);
    if (!is_opaque_of(first, *item_)) return;
    // A use that defines the opaque type has the function's own parameters as its arguments.
    const Ty own = types::with_args(*world_, first, types::identity_args(*world_, *item_));
    relate_parts(first, own, Variance::kInvariant);
    // The hidden type gets regions of its own, so that it can be a supertype of what was given.
    const Ty hidden = renumber(types::erase_regions(*world_, second));
    relate(second, hidden, variance == Variance::kInvariant ? variance : Variance::kCovariant);
    hidden_types.push_back({own, hidden, origin.span});
    return;
  }
  if (first->args.size() != second->args.size()) return;
  if (!binds_lifetimes(first) && !binds_lifetimes(second)) {
    return relate_parts(first, second, variance);
  }
  // Two function pointers that are subtypes of each other need not be the same type.
  const Variance parts = variance == Variance::kInvariant ? variance : Variance::kCovariant;
  if (variance != Variance::kContravariant) relate_binders(first, second, parts);
  if (variance != Variance::kCovariant) relate_binders(second, first, parts);
}

void Regions::relate_regions(Ty first, Ty second, Variance variance) {
  if (first->is(TyKind::kRegionBound) || second->is(TyKind::kRegionBound)) {
    binder_mismatches.push_back(origin.span);
    return;
  }
  if (variance != Variance::kContravariant) graph.require(id_of(first), id_of(second), origin);
  if (variance != Variance::kCovariant) graph.require(id_of(second), id_of(first), origin);
}

// Whichever lifetimes are chosen for `super`, some choice for `sub` must fit.
void Regions::relate_binders(Ty sub, Ty super, Variance parts) {
  const auto open = [&](Ty binder, RegionKind kind) {
    const Ty opened = types::instantiate(*world_, binder, [&](Ty) { return fresh(kind); });
    return types::map_args(*world_, opened, [&](Ty part) { return normalise(part); });
  };
  const Ty wanted = open(super, RegionKind::kPlaceholder);
  relate_parts(open(sub, RegionKind::kVariable), wanted, parts);
}

void Regions::relate_parts(Ty first, Ty second, Variance variance) {
  for (std::size_t i = 0; i < first->args.size(); ++i) {
    if (first->args[i] == second->args[i] || !is_significant(*world_, first, i)) continue;
    // The bounds of a trait object are related as binders, with their arguments invariant.
    const bool is_bound = first->is(TyKind::kDyn) && i > 0;
    relate(first->args[i], second->args[i],
           is_bound ? variance : compose(variance, variance_of_part(*world_, first, i)));
  }
}

}  // namespace fieldspec::flow
