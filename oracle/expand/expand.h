// Expansion turns syntax as written into syntax with no `cfg`, macro call, derive or sugar left in
// it, so that the later phases have few constructs to know. As it goes, it adds each item and
// import to the module graph, because a call such as `shapes::square!(3)` finds its macro there,
// and the items that a macro writes can in turn be imported. Calls that name nothing yet wait until
// no other makes progress. Last, `for`, `?` and ranges become calls and matches, and what the
// grammar admits but the language forbids is reported.
#pragma once

#include <vector>

namespace fieldspec {
class World;
struct Crate;
struct Def;
namespace ast {
struct Item;
}
}  // namespace fieldspec

namespace fieldspec::expand {

// Applies the attributes of the crate's root. Returns whether they turn `default_field_values` on.
bool configure_crate(World& world, Crate& crate, ast::Item& root);

// Rewrites `crate.syntax` in place, and fills in `crate.root`. False if an error leaves too little
// for later phases to trust.
bool expand_crate(World& world, Crate& crate);

// An item of the standard library is expanded in three steps, each when it is needed. The first
// adds it to a module, and the last parses a function's body.
void declare_library_item(World& world, Def& module, ast::Item& item);
void expand_library_item(World& world, ast::Item& item);
void expand_deferred_body(World& world, ast::Item& function);

// The impl for the one derive on `adt`, which is a copy of a type of that module.
ast::Item& derive_library_impl(World& world, Def& module, ast::Item& adt);

}  // namespace fieldspec::expand
