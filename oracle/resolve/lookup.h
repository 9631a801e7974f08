// Finding names in modules. Imports are followed on demand, so those of the modelled library cost
// nothing until a program needs them. Nothing here reports an error.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "oracle/resolve/scope.h"

namespace fieldspec {
class World;
}

namespace fieldspec::resolve {

using Segments = std::span<const ast::PathSegment>;

// A scope that a chain of glob imports leads to.
struct GlobSource {
  const Def* scope;
  const Def* viewer;      // What it offers must be visible here to pass along the chain,
  const Def* visible_in;  // and is no more visible than this at the end of it.
  const Expansion* expansion = nullptr;  // Of the first glob in the chain.

  friend bool operator==(const GlobSource&, const GlobSource&) = default;
};

// How far a path leads through modules and enums.
struct Walk {
  Binding binding;           // Of the last segment that was found.
  std::size_t segments = 0;  // How many were found.
  std::optional<std::size_t> private_at;
  std::optional<std::size_t> ambiguous_at;
  bool may_only_warn = false;  // Of two globs, the first brings in another crate's item.
  bool is_from_root = false;   // The first name is a member of the root, as in edition 2015.
};

// What `scope` itself calls `name`, whether or not that is visible outside it.
Binding member(World& world, const Def& scope, Symbol name, Space space);
// The same, leaving out glob imports.
Binding named_member(World& world, const Def& scope, Symbol name, Space space);
// The scopes that the globs of `scope` draw on. Given a name, a scope that has it hides the rest.
std::vector<GlobSource> glob_sources(World& world, const Def& scope, Symbol name = {},
                                     Space space = Space::kType);
// What the globs of `scope` offer under the name, whether or not something hides it.
Binding glob_member(World& world, const Def& scope, Symbol name, Space space);
// What `extern crate` at the root gives the name, and what the compiler's options do.
Binding declared_crate(World& world, const Crate& crate, Symbol name);
Binding given_crate(World& world, const Crate& crate, Symbol name);
// The root of the crate that `extern crate name` would load, or null.
Def* crate_named(World& world, const Crate& from, Symbol name);
// The prelude of the crate's edition.
Def& standard_prelude(World& world, const Crate& crate);

// The start of a path that says where it starts, with `::` or with a keyword. Empty for any other.
std::optional<Walk> anchor(World& world, Def& place, Segments path, bool is_global, Space space);
// Follows the rest of the path. Its last segment is looked up in `space`.
Walk advance(World& world, const Def& place, Walk walk, Segments path, Space space);
// A walk that has come as far as its first name, if that was found.
Walk begin_with(const Binding& binding);
Walk walk_import(World& world, const Import& import, Space space);
// What the import binds.
Binding target_of(World& world, Import& import, Space space);

bool is_path_keyword(Symbol name);

}  // namespace fieldspec::resolve
