// From syntax as written to syntax with no `cfg`, macro call, derive or sugar left in it.
#pragma once

#include <vector>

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

// The same for items of the modelled library that are read on demand. Derived impls join the list.
void expand_library_items(World& world, std::vector<ast::Item*>& items);

// Parses and expands the deferred body of a function of the modelled library.
void expand_deferred_body(World& world, ast::Item& function);

}  // namespace fieldspec::expand
