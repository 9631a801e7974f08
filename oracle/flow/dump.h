// Control-flow graphs as text, for those who work on the oracle.
#pragma once

#include <string>

namespace fieldspec {
class World;
struct Crate;
}  // namespace fieldspec

namespace fieldspec::flow {

// The graph of each body and closure of a crate whose items have passed their checks. A body that
// cannot be typed is left out.
std::string dump_cfg(World& world, const Crate& crate);

}  // namespace fieldspec::flow
