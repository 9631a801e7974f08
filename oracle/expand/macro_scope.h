// Which macro a call names. Macros are expanded before names are resolved, so this keeps its own
// outline of the modules and imports.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "oracle/expand/derive.h"
#include "oracle/expand/macro_rules.h"
#include "oracle/syntax/ast_item.h"

namespace fieldspec::expand {

// One call's expansion, within those that led to it.
struct Expansion {
  const Expansion* parent;
  std::uint32_t depth;
};

struct Macro {
  const ast::Item* item = nullptr;
  const Crate* crate = nullptr;
  const Macro* previous = nullptr;       // In textual scope at its definition.
  const Expansion* expansion = nullptr;  // That defined it.
  bool is_builtin = false;
  std::optional<Derivable> derives = {};      // A derive has no item.
  mutable std::vector<MacroRule> rules = {};  // The library's are read when first needed.
};

struct MacroModule;

// A place in a crate.
struct Site {
  MacroModule* module = nullptr;
  const Macro* textual = nullptr;  // The last macro in textual scope.
  const Expansion* expansion = nullptr;
};

// A module, or a block with items in it.
struct MacroModule {
  // A child module, a crate, or an import that has yet to be followed.
  struct Entry {
    const MacroModule* visible_in = nullptr;  // Null if it is public.
    MacroModule* module = nullptr;
    std::vector<ast::Ident> path = {};
    bool is_global = false;
    Site site = {};
  };

  const Crate* crate = nullptr;
  MacroModule* parent = nullptr;
  Symbol name = {};  // Empty for a block.
  std::unordered_map<Symbol, std::vector<Entry>> entries = {};
  std::vector<Entry> globs = {};
  std::unordered_map<Symbol, const Macro*> exported = {};  // At a crate's root.
};

// What expansion keeps of the modelled library.
struct Library {
  MacroModule* root = nullptr;
  const Macro* last_macro = nullptr;
};

// The macros of the crate that is being expanded.
class MacroScopes {
 public:
  MacroScopes(World& world, const Crate& crate);

  [[nodiscard]] MacroModule& root() const { return *root_; }
  MacroModule& add_module(const ast::Item& item, const Site& site);
  void add_import(const ast::Item& item, const Site& site);
  void add_extern_crate(const ast::Item& item, const Site& site);
  void add_export(const Macro& macro);

  // Null if no macro is found. That is judged by `report_missing`, once all imports are known.
  const Macro* find(const ast::Path& path, const Site& site);
  std::optional<Derivable> find_derive(const ast::Meta& path, const Site& site);
  void report_missing() const;

 private:
  struct Meaning {
    const MacroModule* module = nullptr;
    const Macro* macro = nullptr;
    explicit operator bool() const { return module != nullptr || macro != nullptr; }
  };
  struct Missing {
    Symbol name;
    Span span;
    bool has_path = false;
  };
  struct PathStart {
    ast::Ident name;
    Site site;
  };
  enum class Space : std::uint8_t { kModule, kMacro };

  void add_derives();
  void add_tree(const ast::UseTree& tree, MacroModule::Entry entry);
  void add_macro_use(const ast::Attribute& attribute, const MacroModule& from);
  [[nodiscard]] MacroModule* crate_named(Symbol name, bool is_declared) const;

  Meaning follow(const MacroModule::Entry& entry, Space space, bool is_import);
  Meaning follow_import(const MacroModule::Entry& entry, Space space);
  Meaning first_segment(const MacroModule::Entry& entry, Space space, bool is_import);
  Meaning member(const MacroModule& module, Symbol name, Space space, const MacroModule& viewer);
  Meaning lexical(Symbol name, Space space, const MacroModule& from);
  const Macro* unqualified(const ast::Ident& name, const Site& site);
  void check_path_start(const PathStart& start) const;

  World* world_;
  const Crate* crate_;
  MacroModule* root_;
  std::unordered_map<Symbol, const Macro*> macro_use_;
  std::vector<const MacroModule*> macro_use_crates_;
  // An `extern crate` at the root gives a name that every module can use.
  std::unordered_map<Symbol, const MacroModule*> crates_at_root_;
  std::unordered_set<Symbol> named_by_path_;  // Imported or exported anywhere in the crate.
  std::vector<Missing> missing_;
  std::vector<PathStart> path_starts_;
  std::vector<const MacroModule::Entry*> following_;  // Imports may form cycles.
  std::uint64_t steps_ = 0;
};

// The module that a block is in, or the module itself.
const MacroModule& named_module(const MacroModule& module);

}  // namespace fieldspec::expand
