// What a cast or a coercion demands of lifetimes.
#include <algorithm>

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

void relate_unsized(Regions& regions, Ty from, Ty to, Variance variance) {
  World& world = regions.world();
  if (to->is(TyKind::kSlice)) return regions.relate(from->args[0], to->args[0], variance);
  if (!to->is(TyKind::kDyn)) {
    // A struct whose last field is unsized.
    for (std::size_t i = 0; i < from->args.size(); ++i) {
      if (types::erase_regions(world, from->args[i]) == types::erase_regions(world, to->args[i])) {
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
  if (from->is(TyKind::kAdt)) {
    const Ty source = from->args[0];
    if (source->is(TyKind::kAdt) && from->def->name == "Pin") {
      return relate_unsizing(regions, source, to->args[0]);
    }
    return relate_unsized(regions, source, to->args[0], Variance::kCovariant);
  }
  if (from->is(TyKind::kRef) && to->is(TyKind::kRef)) regions.outlives(from->args[0], to->args[0]);
  relate_unsized(regions, from->pointee(), to->pointee(), Variance::kInvariant);
}

}  // namespace

void relate_cast(Regions& regions, mir::CastKind kind, Ty from, Ty to) {
  World& world = regions.world();
  switch (kind) {
    case mir::CastKind::kUnsize:
      return relate_unsizing(regions, from, to);
    case mir::CastKind::kReify:
      return regions.relate(regions.normalise(types::fn_pointer_of(world, from)), to,
                            Variance::kCovariant);
    case mir::CastKind::kClosure:
      return regions.relate(closure_signature(from), to, Variance::kCovariant);
    case mir::CastKind::kUnsafeFn:
      return regions.relate(from, to, Variance::kCovariant);
    case mir::CastKind::kPointer:
      // Only `*mut T` to `*const T` is a coercion. A cast may change lifetimes freely.
      if (from->is(TyKind::kPointer) && from->flag && !to->flag &&
          types::erase_regions(world, from->pointee()) ==
              types::erase_regions(world, to->pointee())) {
        regions.relate(from->pointee(), to->pointee(), Variance::kCovariant);
      }
      return;
    default:
      return;
  }
}

}  // namespace fieldspec::flow
