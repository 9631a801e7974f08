// The inferred types of a crate as text, for those who work on the oracle.
#pragma once

#include <string>

namespace fieldspec {
class World;
struct Crate;
}  // namespace fieldspec

namespace fieldspec::types {

// The typed tree of each body that has one: a line for each expression, with its operands indented
// below it. A step that inference added is marked `implicit`.
std::string dump_types(World& world, const Crate& crate);

}  // namespace fieldspec::types
