// Reads a value as another type, where the language fixes the bytes of both.
#pragma once

#include "oracle/eval/layout.h"
#include "oracle/types/typed.h"

namespace fieldspec::eval {

// False if the result has a kInvalid.
bool transmute(World& world, const Layout& source, const Cell* value, const Layout& target,
               Cell* result);

// Fills `result` with the value whose bytes are all zero, where the language fixes which that is.
// False if rustc refuses that outright. A part that cannot be zero becomes a kInvalid.
bool make_zeroed(World& world, const Layout& layout, Cell* result);

// transmute_sizes.cpp: reports each use of `mem::transmute` between types of different sizes.
void check_transmutes(World& world, const typed::Body& body);

}  // namespace fieldspec::eval
