// Text for a header or a signature that is the same however it was written: whatever its parameters
// are called, and wherever its bounds stand. Two items are compared by it.
#pragma once

#include <string>

#include "oracle/resolve/def.h"

namespace fieldspec {
class World;
}

namespace fieldspec::indexer {

// An impl's trait and self type, without lifetimes.
std::string header_shape(World& world, const Def& impl);

// All that the type checker takes from an item: its parameters and bounds, its type or signature,
// `const` and `unsafe`, an impl's associated types, and the variance of a type.
std::string declaration_shape(World& world, const Def& def);

}  // namespace fieldspec::indexer
