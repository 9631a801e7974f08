// The library's macros as `std`, `core` and `alloc` each offer them.
#pragma once

#include "oracle/expand/macro_scope.h"
#include "oracle/prelude/facade.h"

namespace fieldspec::expand {

MacroModule& library_root(World& world, prelude::Facade facade);

// The macro that a call at `span` expands. `core` has a `panic!` of its own, which from 2021 is the
// same as that of `std`. Before that it takes fewer payloads, and is not modelled.
const Macro* as_called(World& world, const Macro* macro, Span span);

}  // namespace fieldspec::expand
