// From text to syntax.
#pragma once

namespace fieldspec {
class World;
struct Crate;
}  // namespace fieldspec

namespace fieldspec::syntax {

// Parses `crate.file` into `crate.syntax`. That stays null after an error that ends the parse.
void parse_crate(World& world, Crate& crate);

}  // namespace fieldspec::syntax
