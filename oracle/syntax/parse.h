// The first phase turns text into a syntax tree (ast.h). The lexer makes one flat run of tokens in
// which each delimiter knows its partner, and a recursive-descent parser reads that. It reads the
// grammar of all proposals at once, and asks the active spec about each construct that stable Rust
// lacks. So `struct Pen { width: u8 = 3 }` always gets a tree, and under `stable` an error too.
// The arguments of a macro call stay tokens until expansion knows what they are.
#pragma once

#include <functional>

namespace fieldspec {
class World;
struct Crate;
struct SourceFile;
namespace ast {
struct Item;
}
}  // namespace fieldspec

namespace fieldspec::syntax {

// Sets `crate.syntax`, unless the text has an error. `before_items` is called once the root has its
// attributes, as they may decide what the rest is allowed to hold.
void parse_crate(World& world, Crate& crate, const std::function<void(ast::Item&)>& before_items);

// Gives a module the inner attributes and the items of its file. False after an error.
bool parse_module_file(World& world, const SourceFile& file, ast::Item& module);

}  // namespace fieldspec::syntax
