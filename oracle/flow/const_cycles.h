// Constants and defaults that cannot be checked without first checking themselves.
#pragma once

#include <vector>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"

namespace fieldspec::flow {

// Where a constant's value may have a destructor or a cell, its check looks into each constant that
// it uses, whatever the generic arguments are. This gives the first definition of each such cycle.
std::vector<const Def*> find_constant_cycles(World& world, const Crate& crate);

}  // namespace fieldspec::flow
