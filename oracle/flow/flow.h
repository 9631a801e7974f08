// Control flow, as the other phases call it.
#pragma once

namespace fieldspec {
class World;
struct Def;
namespace mir {
struct Body;
}
}  // namespace fieldspec

namespace fieldspec::flow {

// The control-flow graph of a body, a closure or a `const` block, built once. Null if its types
// have errors.
const mir::Body* graph_of(World& world, const Def& owner);

// Checks initialisation, moves, mutability, borrows and constness of a body and of the closures and
// `const` blocks in it, once. False if it has errors, here or in an earlier phase.
bool check_body(World& world, const Def& owner);

}  // namespace fieldspec::flow
