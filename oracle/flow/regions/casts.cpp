// What a cast or a coercion demands of lifetimes.

#include "oracle/base/world.h"
#include "oracle/flow/regions/typing.h"

namespace fieldspec::flow {
namespace {

// The bounds of the trait object `object`, as they would read of `self`.
std::vector<types::Predicate> bounds_for(World& world, Ty object, Ty self) {
  std::vector<types::Predicate> bounds;
  for (const Ty bound : object->args.subspan(1)) {
    std::vector<Ty> args{self};
    args.insert(args.end(), bound->args.begin(), bound->args.end());
    const bool is_trait = bound->def->kind == DefKind::kTrait;
    bounds.push_back(
        types::make(world, is_trait ? TyKind::kImplements : TyKind::kProjects, *bound->def, args));
  }
  return bounds;
}

bool ends_in_dyn(Regions& regions, Ty type) {
  if (type->is_region()) return false;
  const Ty erased = types::erase_regions(regions.world(), type);
  return types::tail_of(regions.world(), regions.env(), erased)->is(TyKind::kDyn);
}

void relate_unsized(Regions& regions, Ty from, Ty to, Variance variance) {
  World& world = regions.world();
  if (to->is(TyKind::kSlice)) return regions.relate(from->args[0], to->args[0], variance);
  if (!to->is(TyKind::kDyn)) {
    // A struct whose last field is unsized.
    for (std::size_t i = 0; i < from->args.size(); ++i) {
      // A trait object is unsized to itself when its lifetime is shortened.
      const bool is_same =
          types::erase_regions(world, from->args[i]) == types::erase_regions(world, to->args[i]);
      if (is_same && !ends_in_dyn(regions, from->args[i])) {
        regions.equate(from->args[i], to->args[i]);
      } else {
        relate_unsized(regions, from->args[i], to->args[i], Variance::kInvariant);
      }
    }
    return;
  }
  regions.outlives(from->is(TyKind::kDyn) ? from->args[0] : from, to->args[0]);
  for (const types::Predicate bound : bounds_for(world, to, from)) regions.prove(bound);
}

void relate_unsizing(Regions& regions, Ty from, Ty to) {
  if (types::wraps_pointer(from)) return relate_unsizing(regions, from->args[0], to->args[0]);
  if (from->is(TyKind::kAdt)) {
    // A smart pointer, whose last argument is what it points to.
    const std::size_t last = from->args.size() - 1;
    for (std::size_t i = 0; i < last; ++i) {
      regions.relate(from->args[i], to->args[i], Variance::kCovariant);
    }
    const Variance variance = types::variances_of(regions.world(), *from->def)[last];
    return relate_unsized(regions, from->args[last], to->args[last], variance);
  }
  if (from->is(TyKind::kRef) && to->is(TyKind::kRef)) regions.outlives(from->args[0], to->args[0]);
  relate_unsized(regions, from->pointee(), to->pointee(), Variance::kInvariant);
}

// A cast may change lifetimes freely, but for those that a trait object's vtable was made for.
void relate_pointers(Regions& regions, Ty from, Ty to) {
  World& world = regions.world();
  const Ty source = from->pointee();
  const Ty target = to->pointee();
  const bool is_same = types::erase_regions(world, source) == types::erase_regions(world, target);
  if (is_same && from->is_mut && !to->is_mut) {
    regions.relate(source, target, Variance::kCovariant);
  } else if (source->is(TyKind::kDyn) && target->is(TyKind::kDyn) &&
             types::principal_of(source) != nullptr && types::principal_of(target) != nullptr) {
    regions.outlives(source->args[0], target->args[0]);
    regions.equate(types::principal_of(source), types::principal_of(target));
  }
}

}  // namespace

void relate_cast(Regions& regions, mir::CastKind kind, Ty from, Ty to) {
  switch (kind) {
    case mir::CastKind::kUnsize:
      return relate_unsizing(regions, from, to);
    case mir::CastKind::kReify:
      return regions.relate(regions.normalise(types::fn_pointer_of(regions.world(), from)), to,
                            Variance::kCovariant);
    case mir::CastKind::kClosure:
      return regions.relate(closure_signature(from), to, Variance::kCovariant);
    case mir::CastKind::kUnsafeFn:
      return regions.relate(from, to, Variance::kCovariant);
    case mir::CastKind::kPointer:
      if (from->is(TyKind::kPointer)) relate_pointers(regions, from, to);
      return;
    default:
      return;
  }
}

}  // namespace fieldspec::flow
