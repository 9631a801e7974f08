// What the real standard library has and the model lacks. Where one of these says yes, the model's
// answer ("no such method", "not implemented", "only one impl fits") may not be the real one.
#pragma once

#include <cstdint>
#include <vector>

#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::prelude {

enum class Stability : std::uint8_t { kAbsent, kUnstable, kStable };

// Whether the real counterpart of a module or an enum of the model has an item of this name.
Stability real_item(World& world, const Def& container, Symbol name);

// Whether the real trait has a method, constant or type of this name, and the modelled one has not.
bool lacks_member(World& world, const Def& trait, Symbol name);

// The modelled traits of which that is true. Such a member takes part in a lookup wherever its
// trait is in scope and may be implemented.
std::vector<const Def*> traits_lacking(World& world, Symbol name);

// Whether `type` itself, with no dereference, may have an inherent function or constant of this
// name that the model lacks. With `needs_self`, only a method counts. Ask at each step of a lookup,
// before taking what the model offers at that step.
bool may_lack_method(World& world, types::Ty type, Symbol name, bool needs_self);
bool may_lack_method(World& world, const Def& scope, types::Ty type, Symbol name);

// Whether a real impl that the model lacks may apply to `args` of the trait, `Self` first. A
// variable or a projection in them may be any type. While this holds, the modelled impls are not
// all the candidates: finding none proves nothing, and finding one must not guide inference.
bool may_lack_impl(World& world, const Def& trait, types::Args args);

}  // namespace fieldspec::prelude
