// Name resolution gives every path its meaning. It has two halves. While macros are expanded, each
// item and import joins one module graph (scope.h), in which macro calls are looked up too. Then a
// pass over the finished tree checks the imports, and writes into each path what it names:
//
//   mod desk { pub struct Pen; }
//   use desk::Pen as Nib;          an import in the root's scope, followed when first asked for
//   fn f() { let n = Nib; n; }     `Nib` names the struct `desk::Pen`, and `n` the variable
//
// What depends on types, such as the `new` of `Pen::new` or a method, is left to the type checker.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "oracle/resolve/def.h"

namespace fieldspec {
class World;
}

namespace fieldspec::resolve {

// Fills `crate.defs`, `crate.main` and the tree's resolutions. False if an error
// outside any body (an import, a signature, a duplicate) leaves too little for later phases to
// trust. An error in a body only sets `has_errors` on the definition that owns it.
bool resolve_crate(World& world, Crate& crate);

// Makes sure that a function's body is parsed, expanded and resolved. Only the modelled library
// defers that.
void ensure_body(World& world, const Def& function);

// For the loader: an item of the library that has been declared, and the body of one of its
// functions. The definitions in them are numbered from `serial` on.
void resolve_library_item(World& world, ast::Item& item, std::uint32_t serial);
void resolve_library_body(World& world, Def& function, std::uint32_t& serial);

// Whether code in `place` may name `def`.
bool is_visible(const Def& def, const Def& place);

// Whether the methods of `trait` can be called within the definition `scope`.
bool is_trait_in_scope(World& world, const Def& scope, const Def& trait);

// The item of the modelled library that is marked `#[lang = "name"]`.
const Def& lang_item(World& world, std::string_view name);

// The path from the crate's root, through every module that the definition is in.
std::string path_of(const Def& def);
// What a message calls a definition that is used at `span`, in the terms of whoever wrote the
// program: `Box::new` for a method, and `vec!` for a helper that the library's macro calls.
std::string written_name(const World& world, const Def& def, Span span);

}  // namespace fieldspec::resolve
