// Makes the syntax that derives, built-in macros and desugarings stand for.
#pragma once

#include <initializer_list>
#include <string_view>
#include <utility>
#include <vector>

#include "oracle/base/world.h"
#include "oracle/syntax/ast_item.h"

namespace fieldspec::expand {

// A path from the root of the standard library.
using LibraryPath = std::initializer_list<std::string_view>;

// Every node gets the builder's span, whose mark keeps made names apart from the user's.
class Builder {
 public:
  // Starts an expansion of the code at `site`.
  Builder(World& world, Mark::Kind kind, Span site);

  // The same expansion, pointing at another place.
  [[nodiscard]] Builder at(Span place) const;
  [[nodiscard]] Span span() const { return span_; }

  template <class Node, class Content>
  [[nodiscard]] Node* make(Content&& content) const {
    Node* node = world_->arena.make<Node>();
    node->node = std::forward<Content>(content);
    node->span = span_;
    return node;
  }
  template <class Content>
  [[nodiscard]] ast::Expr* expr(Content&& content) const {
    return make<ast::Expr>(std::forward<Content>(content));
  }

  [[nodiscard]] ast::Ident ident(std::string_view name) const;
  [[nodiscard]] ast::Path path(std::initializer_list<ast::Ident> names) const;
  [[nodiscard]] ast::Path library(LibraryPath names) const;

  [[nodiscard]] ast::Type* type(ast::Path path) const;
  [[nodiscard]] ast::Type* reference(ast::Type* pointee, bool is_mut = false) const;
  [[nodiscard]] ast::Bound* bound(LibraryPath trait) const;

  [[nodiscard]] ast::Pattern* binding(std::string_view name, bool is_mut = false) const;
  [[nodiscard]] ast::Pattern* variant(LibraryPath name, ast::Pattern* field = nullptr) const;

  [[nodiscard]] ast::Expr* variable(std::string_view name) const;
  [[nodiscard]] ast::Expr* value(LibraryPath name) const;
  [[nodiscard]] ast::Expr* literal(ast::Literal::Kind kind, u128 value,
                                   std::string_view suffix = {}) const;
  [[nodiscard]] ast::Expr* string(std::string_view text) const;
  [[nodiscard]] ast::Expr* borrow(ast::Expr* operand, bool is_mut = false) const;
  [[nodiscard]] ast::Expr* slice(std::vector<ast::Expr*> elements) const;
  [[nodiscard]] ast::Expr* call(LibraryPath function, std::vector<ast::Expr*> args) const;
  [[nodiscard]] ast::Expr* block(std::vector<ast::Stmt> statements,
                                 ast::Expr* result = nullptr) const;
  [[nodiscard]] ast::Expr* match(ast::Expr* scrutinee, std::vector<ast::Arm> arms) const;
  [[nodiscard]] ast::Arm arm(ast::Pattern* pattern, ast::Expr* body) const;
  [[nodiscard]] ast::FieldInit field(ast::Ident name, ast::Expr* value) const;
  [[nodiscard]] ast::Stmt statement(ast::Expr* expr) const;

 private:
  World* world_;
  Span span_;
};

}  // namespace fieldspec::expand
