// Definitions, imports and what each path names.
#pragma once

#include <string>
#include <string_view>

#include "oracle/resolve/def.h"

namespace fieldspec {
class World;
}

namespace fieldspec::resolve {

// Fills `crate.root`, `crate.defs`, `crate.main` and the tree's resolutions. False if an error
// outside any body (an import, a signature, a duplicate) leaves too little for later phases to
// trust. An error in a body only sets `has_errors` on the definition that owns it.
bool resolve_crate(World& world, Crate& crate);

// Makes sure that a function's body is parsed, expanded and resolved. Only the modelled library
// defers that.
void ensure_body(World& world, const Def& function);

// Defines and resolves one more item of the modelled library, such as an impl that is read on
// demand. It may be called while another is being resolved.
void add_library_item(World& world, Def& module, ast::Item& item);

// Whether code in `place` may name `def`.
bool is_visible(const Def& def, const Def& place);

// Whether the methods of `trait` can be called within the definition `scope`.
bool is_trait_in_scope(World& world, const Def& scope, const Def& trait);

// The item of the modelled library that is marked `#[lang = "name"]`.
const Def& lang_item(World& world, std::string_view name);

// The path from the crate's root, for messages.
std::string path_of(const Def& def);

}  // namespace fieldspec::resolve
