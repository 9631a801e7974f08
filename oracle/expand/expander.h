// The pass that applies `cfg`, expands macros and adds derived impls.
//
// A list of items is expanded in two rounds. The first finds the items themselves, in all modules,
// and the second goes into them. So a body can call a macro by a path to a later module.
#pragma once

#include <vector>

#include "oracle/base/crate.h"
#include "oracle/expand/builtins.h"
#include "oracle/expand/macro_scope.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/lexer.h"
#include "oracle/syntax/parser.h"
#include "oracle/syntax/visitor.h"

namespace fieldspec::expand {

class Expander : public syntax::Visitor {
 public:
  Expander(World& world, const Crate& crate);

  // False if a macro could not be expanded.
  bool expand_root(ast::Item& root);
  void expand_library_items(std::vector<ast::Item*>& items);
  void expand_library_body(ast::Expr& body);

  void visit_items(std::vector<ast::Item*>& items, ast::Item& owner) override;
  void visit_generic_params(std::vector<ast::GenericParam>& params) override;
  void visit_type(ast::Type& type) override;
  void visit_pattern(ast::Pattern& pattern) override;
  void visit_expr(ast::Expr& expr) override;

 private:
  // A list of items after the first round, with the site of each.
  struct Batch {
    std::vector<ast::Item*>* list;
    std::vector<std::pair<ast::Item*, Site>> items;
  };

  // expand_items.cpp
  void expand_items(std::vector<ast::Item*>& items, syntax::ItemPlace place);
  void collect_list(std::vector<ast::Item*>& items, syntax::ItemPlace place,
                    std::vector<Batch>& batches);
  void collect(ast::Item& item, syntax::ItemPlace place, Batch& batch, std::vector<Batch>& batches);
  void collect_module(ast::Item& item, std::vector<Batch>& batches);
  void define_macro(const ast::Item& item);
  void finish_item(ast::Item& item, std::vector<ast::Item*>& output);
  std::vector<DefaultSyntax> configure_fields(ast::Fields& fields, DefaultSyntax::Owner owner);
  void add_derived_impls(ast::Item& item, std::vector<ast::Item*>& output);
  void configure_adt(ast::Item& item);

  // expand_bodies.cpp
  void expand_expr(ast::Expr& expr);
  void expand_elements(std::vector<ast::Expr*>& elements);
  void expand_block(ast::Block& block);
  void expand_statement(ast::Stmt statement, std::vector<ast::Stmt>& output);
  void expand_macro_statement(ast::Stmt& statement, std::vector<ast::Stmt>& output);
  void expand_item_statement(const ast::Stmt& statement, std::vector<ast::Stmt>& output);

  // expand.cpp
  MacroOutput invoke(const ast::MacroCall& call);
  bool keeps(ast::Attributes& attributes);  // Whether `cfg` leaves their owner in.
  void expand_value(ast::Attribute& attribute);
  bool keeps_call(ast::Attributes& attributes);
  void report(syntax::SyntaxError& error);

  template <class Node>
  void remove_unconfigured(std::vector<Node>& nodes) {
    std::erase_if(nodes, [&](Node& node) { return !keeps(node.attributes); });
  }

  // Calls `use(output, parser)` within the call's expansion. It must read all of the output.
  template <class Use>
  void expand_call(const ast::MacroCall& call, Use use) {
    const Expansion* outer = site_.expansion;
    try {
      const MacroOutput output = invoke(call);
      const auto* tokens = std::get_if<ast::Tokens>(&output);
      const auto* expr = std::get_if<ast::Expr*>(&output);
      syntax::Parser parser(world(), tokens != nullptr ? *tokens : ast::Tokens{}, call.span);
      if (tokens != nullptr || expr != nullptr) use(expr != nullptr ? *expr : nullptr, parser);
      if (!parser.at(syntax::Tok::kEnd)) parser.expected("the end of the macro's expansion");
    } catch (syntax::SyntaxError& error) {
      report(error);
    }
    site_.expansion = outer;
  }

  const Crate* crate_;
  MacroScopes scopes_;
  Site site_;
  const MacroModule* block_module_ = nullptr;  // Of the block in hand, once it has an item.
  std::size_t failures_ = 0;
};

}  // namespace fieldspec::expand
