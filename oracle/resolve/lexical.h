// The first name of an import or of a macro's path. It is looked up while macros are still being
// expanded, so Rust forbids any shadowing that would make the answer depend on their order.
#pragma once

#include <cstdint>
#include <optional>

#include "oracle/resolve/lookup.h"

namespace fieldspec::resolve {

// How a macro is called. A name for one kind does not hide a macro of another.
enum class MacroKind : std::uint8_t { kBang, kDerive, kAttribute };

MacroKind kind_of_macro(const Def& macro);

struct LexicalName {
  Symbol name;
  Space space;
  std::optional<MacroKind> kind = {};  // For a call. An import takes any kind.
};

// The innermost meaning of the name: among the macros in textual scope, in the blocks and the
// module around, or predefined.
Binding find_lexical(World& world, const Site& site, const LexicalName& name);
// Whether that meaning hides another which it may not.
bool is_lexically_ambiguous(World& world, const Site& site, const LexicalName& name);

// A name that needs no import: a crate, a macro of `#[macro_use]`, or one from the standard
// prelude.
Binding predefined(World& world, const Def& place, Symbol name, Space space);

// How far the path of a macro call or a derive leads.
Walk walk_macro_path(World& world, const Site& site, const ast::Path& path, MacroKind kind);
// Whether a macro that is still to be expanded could change where that walk ends.
bool may_change(World& world, const Site& site, const ast::Path& path);

// Whether `#[no_implicit_prelude]` is in force.
bool lacks_prelude(const Def& place);

}  // namespace fieldspec::resolve
