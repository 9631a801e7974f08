// The impls of the program and of the modelled library, by trait and by the head of the self type.
#pragma once

#include <vector>

#include "oracle/resolve/def.h"
#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

// The impls of `trait` that could be for `self_type`: all of them if that is a variable or null.
// Given a `goal`, those that cannot unify with it may be left out.
std::vector<const Def*> impls_of(World& world, const Def& trait, Ty self_type,
                                 Predicate goal = nullptr);

// The inherent impls whose self type has the same head as `type`, as far as `place` can have them.
// Those that lack `member`, or cannot be for `type`, may be left out.
std::vector<const Def*> inherent_impls_of(World& world, Ty type, Symbol member, const Def& place);

// False if `pattern`, whatever its parameters and projections are, cannot be `term`. It is quick.
bool may_match(Ty pattern, Ty term);

// The `Drop` impl of an ADT, or null.
const Def* destructor_of(World& world, const Def& adt);

}  // namespace fieldspec::types
