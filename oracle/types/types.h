// The type checker, as the other phases call it.
#pragma once

namespace fieldspec {
class World;
struct Crate;
struct Def;
namespace typed {
struct Body;
}
}  // namespace fieldspec

namespace fieldspec::types {

// Checks every signature, type definition and impl. False if an error leaves too little for the
// bodies to be checked against.
bool check_items(World& world, const Crate& crate);

// Whether `def` has a body that is typed on its own: a closure or a `const` block has not.
bool owns_body(const Def& def);

// Types the body, once, and checks its patterns, privacy, unsafety and literals. Null if it has
// errors. Throws Unsupported, each time that it is asked, if it could not be typed.
const typed::Body* typed_body(World& world, const Def& owner);

}  // namespace fieldspec::types
