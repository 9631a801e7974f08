// Opaque types and futures that would have to contain themselves.
#pragma once

#include "oracle/types/typed.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

// False if there is one among those of the body. It types the bodies behind the others that it
// meets, so this body must be finished.
bool check_opaque_recursion(World& world, const typed::Body& body);

}  // namespace fieldspec::types
