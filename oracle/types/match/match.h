// Whether patterns cover what they must.
#pragma once

namespace fieldspec {
class World;
namespace typed {
struct Body;
}
}  // namespace fieldspec

namespace fieldspec::types {

// Checks every pattern of a body that has no type errors, and of its closures: exhaustiveness,
// refutability, the order of a range's ends, and which constants may be patterns.
void check_patterns(World& world, const typed::Body& body);

}  // namespace fieldspec::types
