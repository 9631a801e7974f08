// The modelled standard library.
#pragma once

#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::prelude {

// Parses, expands and resolves the library's items into `world.prelude`.
void load(World& world);

// Most of the library's impls are read only when they are first needed. This appends to
// `world.prelude->defs` those of `trait`, or the inherent ones if it is null, that may apply to
// `self`. A null type or a variable may be any type.
void ensure_impls(World& world, const Def* trait, types::Ty self);

// Reads them all, for a test of the whole library.
void ensure_all_impls(World& world);

}  // namespace fieldspec::prelude
