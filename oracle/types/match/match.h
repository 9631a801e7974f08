// Whether patterns cover what they must.
#pragma once

namespace fieldspec {
class World;
namespace typed {
struct Body;
struct Pattern;
}  // namespace typed
}  // namespace fieldspec

namespace fieldspec::types {

// Checks every pattern of a body that has no type errors, and of its closures: exhaustiveness,
// refutability, the order of a range's ends, and which constants may be patterns.
void check_patterns(World& world, const typed::Body& body);

// If `pattern` names a constant, a pattern of literals that spells out its value; else `pattern`.

const typed::Pattern& without_constant(World& world, const typed::Pattern& pattern);

}  // namespace fieldspec::types
