// Declares the items and imports of modules and blocks, so that they can be named before the point
// at which they are written. What no path can name is defined later, as it is resolved.
#pragma once

#include <vector>

#include "oracle/resolve/scope.h"
#include "oracle/syntax/ast_item.h"

namespace fieldspec {
class World;
}

namespace fieldspec::resolve {

class Collector {
 public:
  Collector(World& world, Crate& crate) : world_(&world), crate_(&crate) {}

  Def& make_def(DefKind kind, Def* parent, Symbol name, Span span,
                const ast::Attributes* attributes = nullptr);
  // Defines an item without giving it a place among the names of `parent`.
  Def& define(ast::Item& item, Def* parent);

  void declare_root();
  void declare(ast::Item& item, Def& scope);

  // The macros in textual scope. Whoever enters a block restores them on leaving it.
  const TextualMacro* macros = nullptr;

 private:
  void bind(Def& scope, Def& def, Space space, const Def* visible_in);
  void declare_std(Def& root);
  void declare_module(Def& module);
  void declare_variants(Def& enumeration);
  void declare_constructor(Def& scope, Def& def, ast::Fields& fields);
  void declare_macro(Def& def);

  // collect_imports.cpp
  void declare_extern_crate(const ast::Item& item, Def& scope);
  void declare_tree(const ast::UseTree& tree, Import import, bool is_nested);
  bool name_leaf(const ast::UseTree& tree, Import& import, bool is_nested);
  void add_import(Import import);
  const Def* visibility(const ast::Visibility& written, Def& place);

  void fail(Span span, std::string_view code, std::string message);

  World* world_;
  Crate* crate_;
};

// The definitions of the modelled library that carry `#[lang]`.
struct LangItems {
  std::unordered_map<std::string_view, const Def*> by_name;
};

}  // namespace fieldspec::resolve
