// Operations that need `unsafe`, and borrows that no `unsafe` allows.
#pragma once

#include "oracle/types/typed.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

void check_unsafety(World& world, const typed::Body& body);

}  // namespace fieldspec::types
