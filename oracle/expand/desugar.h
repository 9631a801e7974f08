// The pass that rewrites `for`, `?`, `async fn`, `.await`, ranges, C strings and destructuring
// assignment into plainer syntax.
#pragma once

#include <vector>

#include "oracle/expand/builder.h"
#include "oracle/syntax/visitor.h"

namespace fieldspec::expand {

class Desugarer : public syntax::Visitor {
 public:
  using Visitor::Visitor;

  // False after an error.
  bool desugar(ast::Item& root);

  void visit_item(ast::Item& item) override;
  void visit_expr(ast::Expr& expr) override;
  void visit_pattern(ast::Pattern& pattern) override;

 private:
  ast::Expr* desugar_for(const ast::For& loop, Span span);
  ast::Expr* desugar_try(const ast::Try& attempt, Span span);

  ast::Expr* desugar_range(const ast::Range& range, Span span);
  ast::Expr* desugar_c_string(const ast::Literal& literal, Span span);
  ast::Expr* desugar_destructuring(const ast::Assign& assign, Span span);

  // The pattern that an assignee stands for. Adds an assignment for each place in it.
  ast::Pattern* destructure(ast::Expr& assignee, const Builder& outer,
                            std::vector<ast::Stmt>& assignments);
  ast::Pattern* destructure_struct(ast::StructLiteral& literal, const Builder& build,
                                   std::vector<ast::Stmt>& assignments);

  // desugar_async.cpp
  void desugar_async_function(ast::Function& function);
  ast::Expr* desugar_await(const ast::Await& await, Span span);

  bool in_async_ = false;
};

}  // namespace fieldspec::expand
