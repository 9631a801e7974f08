// From syntax as written to syntax with no `cfg`, macro call, derive or sugar left in it.
#pragma once

namespace fieldspec {
class World;
struct Crate;
namespace ast {
struct Item;
}
}  // namespace fieldspec

namespace fieldspec::expand {

// Rewrites `crate.syntax` in place. False if an error leaves too little for later phases to trust.
bool expand_crate(World& world, Crate& crate);

// Parses and expands the deferred body of a function of the modelled library.
void expand_deferred_body(World& world, ast::Item& function);

}  // namespace fieldspec::expand
