// Adds items and imports to the module graph, as expansion comes upon them. What no path can name
// is defined later, as it is resolved.
#pragma once

#include <vector>

#include "oracle/base/context.h"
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
  // Gives a block its scope.
  Def& declare_block(Def& parent, Span span);
  // A module's items are not declared with it. A `macro_rules!` item joins `site.macros`.
  void declare(ast::Item& item, Site& site);

 private:
  void bind(Def& scope, Def& def, Space space, const Def* visible_in);
  void declare_std(Def& root);
  void declare_variants(Def& enumeration);
  void declare_constructor(Def& scope, Def& def, ast::Fields& fields);
  void declare_macro(Def& def, Site& site);

  // collect_imports.cpp
  void declare_extern_crate(const ast::Item& item, const Site& site);
  void use_macros(const ast::Item& item, const ast::Attribute& attribute, Def& root,
                  const Site& site);
  void declare_tree(const ast::UseTree& tree, Import import, bool is_nested);
  bool name_leaf(const ast::UseTree& tree, Import& import, bool is_nested);
  void add_import(Import import);
  const Def* visibility(const ast::Visibility& written, Def& place);

  void fail(Span span, ErrorKind kind, std::string message);

  World* world_;
  Crate* crate_;
  const Expansion* expansion_ = nullptr;  // Of the item in hand.
};

}  // namespace fieldspec::resolve
