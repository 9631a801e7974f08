// What rustc lets other crates link to.
#pragma once

namespace fieldspec {
class World;
struct Def;
}  // namespace fieldspec

namespace fieldspec::eval {

// Of a function, a closure or a static: it is public, or is mentioned by an exported body that
// other crates compile for themselves. Rustc does not count a field's default as such a body.
bool is_linkable(World& world, const Def& def);

}  // namespace fieldspec::eval
