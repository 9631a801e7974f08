// Reads a value as another type, where the language fixes the bytes of both.
#pragma once

#include "oracle/eval/layout.h"

namespace fieldspec::eval {

void transmute(World& world, const Layout& source, const Cell* value, const Layout& target,
               Cell* result);

}  // namespace fieldspec::eval
