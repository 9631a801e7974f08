// The pass that applies `cfg`, expands macros and adds derived impls.
//
// A list of items or statements is expanded in three rounds. The first declares the items that are
// written in it and in its modules. The second expands the macro calls among them, and declares
// what they write. The third goes into the items and statements, whose calls can thus name all that
// the list declares.
#pragma once

#include <deque>
#include <vector>

#include "oracle/base/crate.h"
#include "oracle/expand/builtins.h"
#include "oracle/expand/macro_resolver.h"
#include "oracle/expand/macro_rules.h"
#include "oracle/expand/module_files.h"
#include "oracle/resolve/collect.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/stable.h"
#include "oracle/syntax/lexer.h"
#include "oracle/syntax/parser.h"
#include "oracle/syntax/visitor.h"

namespace fieldspec::expand {

class Expander : public syntax::Visitor {
 public:
  // `scope` is the module of the library whose text is to be expanded, or null for a program.
  Expander(World& world, Crate& crate, Def* scope);

  // False if a macro could not be expanded, or a name could not be declared.
  bool expand_root(ast::Item& root);
  // Adds the impls that the item derives to `derived`.
  void finish_item(ast::Item& item, std::vector<ast::Item*>& derived);
  void expand_expr(ast::Expr& expr);
  void declare(ast::Item& item, resolve::Site& site);
  void configure_adt(ast::Item& item);
  void check_calls() const { macros_.check_calls(scopes_); }

  void visit_items(std::vector<ast::Item*>& items, ast::Item& owner) override;
  void visit_generic_params(std::vector<ast::GenericParam>& params) override;
  void visit_type(ast::Type& type) override;
  void visit_pattern(ast::Pattern& pattern) override;
  void visit_expr(ast::Expr& expr) override;

 private:
  // A statement or an item, and its place. A macro call and a module have others in them.
  struct Entry {
    ast::Stmt statement;
    resolve::Site site;
    resolve::TextualMacro* defines = nullptr;  // Of a call: its node among the textual macros.
    std::vector<Entry*> children = {};
  };
  struct List {
    syntax::ItemPlace place;
    Def* outer_scope;
    ast::Block* block = nullptr;  // If these are its statements. Its first item gives it a scope.
    Span span = {};
    std::size_t earlier_calls = 0;  // How many macros had been called when the block began.
    std::deque<Entry> entries = {};
    std::vector<Entry*> calls = {};  // Those that have been added since the last expansion.
  };

  // expand_lists.cpp
  void expand_items(std::vector<ast::Item*>& items, syntax::ItemPlace place);
  void expand_block(ast::Block& block, Span span);
  void add_items(List& list, const std::vector<ast::Item*>& items, resolve::Site& site,
                 std::vector<Entry*>& entries);
  void add(List& list, ast::Stmt statement, resolve::Site& site, std::vector<Entry*>& entries);
  void add_item(List& list, Entry& entry, resolve::Site& site);
  bool keeps(ast::Stmt& statement, const List& list, const resolve::Site& site);
  void expand_calls(List& list);
  void expand_entry(List& list, Entry& call);
  void finish(List& list, const std::vector<Entry*>& entries, std::vector<ast::Stmt>& output);
  void finish(List& list, const std::vector<Entry*>& entries, std::vector<ast::Item*>& output);
  static resolve::Site site_in(const List& list, resolve::Site site);

  // expand_items.cpp
  std::vector<DefaultSyntax> configure_fields(ast::Fields& fields, DefaultSyntax::Owner owner);
  void add_derived_impls(ast::Item& item, std::vector<ast::Item*>& output);

  // expand_bodies.cpp
  void expand_elements(std::vector<ast::Expr*>& elements);

  // expand.cpp
  MacroOutput invoke(const ast::MacroCall& call);
  const std::vector<MacroRule>& rules_of(const Def& macro);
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
    const resolve::Expansion* outer = site_.expansion;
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

  Crate* crate_;
  resolve::Collector collector_;
  MacroResolver macros_;
  ModuleFiles module_files_;
  std::vector<Def*> scopes_;  // Every module, and every block with items.
  resolve::Site site_;
  std::size_t failures_ = 0;
  bool is_sound_ = true;  // No name has been declared twice.
};

}  // namespace fieldspec::expand
