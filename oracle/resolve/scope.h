// The names that a module, a block or an enum declares, and the imports that add to them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "oracle/prelude/facade.h"
#include "oracle/resolve/def.h"
#include "oracle/syntax/ast.h"

namespace fieldspec::resolve {

enum class Space : std::uint8_t { kType, kValue, kMacro };
inline constexpr std::array kSpaces = {Space::kType, Space::kValue, Space::kMacro};

template <class T>
struct PerSpace {
  std::array<T, kSpaces.size()> values = {};
  T& operator[](Space space) { return values[static_cast<std::size_t>(space)]; }
  const T& operator[](Space space) const { return values[static_cast<std::size_t>(space)]; }
};

// What a name means in one namespace of one scope.
struct Binding {
  Def* def = nullptr;
  const Def* visible_in = nullptr;  // Null if it is public.
  bool is_broken = false;           // It has no `def`: it comes from an import that failed.
  bool is_from_glob = false;
  bool is_ambiguous = false;                       // Another glob offers something else.
  prelude::Facade facade = prelude::Facade::kStd;  // Through which a part of the library is seen.

  explicit operator bool() const { return def != nullptr || is_broken; }
};

// The `macro_rules!` items in textual scope, latest first.
struct TextualMacro {
  Def* def;
  const TextualMacro* previous;
};

inline Def* find_textual(const TextualMacro* macro, Symbol name) {
  while (macro != nullptr && macro->def->name != name) macro = macro->previous;
  return macro != nullptr ? macro->def : nullptr;
}

// An answer that is worked out on demand, and that may be asked for while it is being worked out.
struct Deferred {
  enum class State : std::uint8_t { kOpen, kBusy, kKnown };
  State state = State::kOpen;
  std::uint64_t empty_in_query = 0;  // The last query in which a cycle left it without an answer.
  Binding binding;
};

// One leaf of a `use` tree, or an `extern crate`.
struct Import {
  enum class Kind : std::uint8_t { kName, kSelf, kGlob, kCrate };
  Kind kind = Kind::kName;
  Def* owner = nullptr;  // The module or block that it is written in.
  std::vector<ast::PathSegment> path;
  bool is_global = false;
  ast::Ident name;  // That it binds. Empty for a glob.
  const Def* visible_in = nullptr;
  const TextualMacro* macros = nullptr;
  Span span;
  PerSpace<Deferred> targets;  // A glob's module is its target among types.
};

struct Scope {
  struct Entry {
    PerSpace<Binding> items;
    std::vector<Import*> imports;
  };

  std::unordered_map<Symbol, Entry> names;
  std::vector<Import*> globs;
  std::vector<Import*> unnamed;                   // `use Trait as _`
  std::vector<Import*> imports;                   // All of them, in source order.
  std::vector<const Crate*> macro_crates;         // At a root: those loaded with `#[macro_use]`.
  std::optional<std::vector<const Def*>> traits;  // Filled when first needed.
};

// The module that a definition is in, or the module itself.
template <class D>
D& module_of(D& def) {
  D* module = &def;
  while (module->kind != DefKind::kModule) module = module->parent;
  return *module;
}

// Whether `place` is `outer` or lies in it. Null stands for all crates together.
inline bool is_within(const Def* place, const Def* outer) {
  if (outer == nullptr) return true;
  while (place != nullptr && place != outer) place = place->parent;
  return place != nullptr;
}

// The lesser of two visibilities, one of which includes the other.
inline const Def* narrower(const Def* one, const Def* other) {
  return is_within(one, other) ? one : other;
}

}  // namespace fieldspec::resolve
