// The module graph: the names that each module, block and enum declares, and the imports that add
// to them. Expansion fills it in, and macros and items alike are looked up in it.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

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

// One macro call's expansion, within those that led to it. Null stands for the text as written.
struct Expansion {
  const Expansion* parent;
  std::uint32_t depth;
};

// What a name means in one namespace of one scope.
struct Binding {
  Def* def = nullptr;
  const Def* visible_in = nullptr;  // Null if it is public.
  bool is_broken = false;           // It has no `def`: it comes from an import that failed.
  bool is_from_glob = false;
  bool is_ambiguous = false;             // Another glob offers something else.
  bool is_from_other_crate = false;      // A glob brought it in from another crate.
  const Expansion* expansion = nullptr;  // That declared the item, or the import.

  explicit operator bool() const { return def != nullptr || is_broken; }
};

// The `macro_rules!` items in textual scope, latest first. A macro call that may define more has a
// node with no `def`; once it is expanded, `previous` leads through what it defined.
struct TextualMacro {
  Def* def = nullptr;
  const Expansion* expansion = nullptr;
  bool is_unexpanded = false;
  TextualMacro* previous = nullptr;
};

// A place in a crate, as far as names are concerned.
struct Site {
  Def* scope = nullptr;  // The innermost module, or block with items.
  TextualMacro* macros = nullptr;
  const Expansion* expansion = nullptr;
};

// An answer that is worked out on demand, and that may be asked for while it is being worked out.
struct Deferred {
  enum class State : std::uint8_t { kOpen, kBusy, kKnown };
  State state = State::kOpen;
  std::uint64_t empty_in_query = 0;  // The last query in which a cycle left it without an answer.
  std::uint32_t graph_version = 0;   // Of the crate, when the answer became known.
  Binding binding;
};

// One leaf of a `use` tree, or an `extern crate`.
struct Import {
  enum class Kind : std::uint8_t { kName, kSelf, kGlob, kCrate };
  Kind kind = Kind::kName;
  Site site;
  std::vector<ast::PathSegment> path;
  bool is_global = false;
  ast::Ident name;  // That it binds. Empty for a glob.
  const Def* visible_in = nullptr;
  Span span;
  PerSpace<Deferred> targets;  // A glob's module is its target among types.
};

// `#[macro_use] extern crate`, with the names that it lists, if any.
struct MacroUse {
  Def* root;
  std::vector<Symbol> only;
  const Expansion* expansion;
};

struct Scope {
  struct Entry {
    PerSpace<Binding> items;
    std::vector<Import*> imports;
    bool is_loaded = false;  // In the standard library: whether its index has been asked.
  };

  std::unordered_map<Symbol, Entry> names;
  std::vector<Import*> globs;
  std::vector<Import*> unnamed;                   // `use Trait as _`
  std::vector<Import*> imports;                   // All of them, in source order.
  std::vector<MacroUse> macro_uses;               // At a root.
  std::uint32_t unexpanded_calls = 0;             // Macro calls that may yet declare names here.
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

inline bool is_within(const Expansion* inner, const Expansion* outer) {
  while (inner != nullptr && inner != outer) inner = inner->parent;
  return inner == outer;
}

// The lesser of two visibilities, one of which includes the other.
inline const Def* narrower(const Def* one, const Def* other) {
  return is_within(one, other) ? one : other;
}

}  // namespace fieldspec::resolve
