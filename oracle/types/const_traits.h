// Const traits, as rustc has them behind `#![feature(const_trait_impl)]`.
//
// A constant may call a trait's method if the impl is `const`. The bound `T: const Trait` asks for
// such an impl: it is a predicate of its own, beside the plain `T: Trait`. `T: [const] Trait` asks
// for one only where the item is itself used at compile time, so there it turns into the former.
#pragma once

#include <optional>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

inline bool is_const_bound(Predicate predicate) {
  return predicate->is(TyKind::kImplements) && predicate->value != 0;
}
// `T: const Trait`, from `T: Trait`.
Predicate const_version(World& world, Predicate trait_ref);

// Reports a `const` bound or impl in `place` that the trait does not allow. False if it has.
bool check_const_trait(World& world, const Def& trait, const Def& place, Span span);
// What a `const` impl must prove beyond what any impl must.
void check_const_impl(World& world, const Def& impl);

// The faults in a call of the kFnDef `callee` in the constant context `caller`. Empty if const
// traits have no bearing on it, so that only `const fn` decides.
std::optional<std::vector<Fault>> check_const_call(World& world, const Def& caller, Ty callee,
                                                   Span span);

// For a call of a function that is not a `const fn`. Where a feature would make it one, rustc
// points at the feature. The verdict is the same either way.
ErrorKind kind_of_non_constant_call(World& world, const Def& caller, Ty callee);

}  // namespace fieldspec::types
