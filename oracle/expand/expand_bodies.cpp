// Expands expressions, statements, patterns and types.
#include <utility>

#include "oracle/expand/expander.h"

namespace fieldspec::expand {

void Expander::visit_generic_params(std::vector<ast::GenericParam>& params) {
  remove_unconfigured(params);
  walk(params);
}

void Expander::visit_type(ast::Type& type) {
  const auto* call = std::get_if<ast::MacroCall>(&type.node);
  if (call == nullptr) {
    walk(type);
    return;
  }
  expand_call(ast::MacroCall(*call), [&](const ast::Expr* expr, syntax::Parser& parser) {
    if (expr != nullptr) syntax::Cursor::reject(type.span, "this macro makes no type");
    type = std::move(*parser.parse_type());
    visit_type(type);
  });
}

void Expander::visit_pattern(ast::Pattern& pattern) {
  if (const auto* call = std::get_if<ast::MacroCall>(&pattern.node)) {
    expand_call(ast::MacroCall(*call), [&](ast::Expr* expr, syntax::Parser& parser) {
      pattern = expr != nullptr ? ast::Pattern{ast::LiteralPattern{expr}, expr->span}
                                : std::move(*parser.parse_pattern());
      visit_pattern(pattern);
    });
    return;
  }
  if (auto* record = std::get_if<ast::StructPattern>(&pattern.node)) {
    remove_unconfigured(record->fields);
    Context& context = world().context();
    if (record->rest)
      context.hooks().omission(context, {Omission::Kind::kPatternRest, *record->rest});
  }
  walk(pattern);
}

// An expression that cannot be left out may have no attributes.
void Expander::visit_expr(ast::Expr& expr) {
  expand_expr(expr);
  if (expr.attributes.empty() || crate_->is_prelude) return;
  world().context().fail(stable::kAttributeValid, expr.attributes.front().span, "E0658",
                         "this expression can have no attribute");
  expr.attributes.clear();
}

void Expander::expand_expr(ast::Expr& expr) {
  world().guard_stack(expr.span);
  if (const auto* macro = std::get_if<ast::MacroCall>(&expr.node)) {
    expand_call(ast::MacroCall(*macro), [&](ast::Expr* made, syntax::Parser& parser) {
      if (made == nullptr) made = parser.parse_expr();
      parser.eat(syntax::Tok::kSemi);
      if (!keeps(made->attributes))
        unsupported(made->span, "a macro whose expression `cfg` removes");
      expr.node = std::move(made->node);
      expr.span = made->span;
      expr.attributes.insert(expr.attributes.end(), made->attributes.begin(),
                             made->attributes.end());
      expand_expr(expr);
    });
  } else if (auto* block = std::get_if<ast::Block>(&expr.node)) {
    expand_block(*block);
  } else if (auto* call = std::get_if<ast::Call>(&expr.node)) {
    visit_expr(*call->callee);
    expand_elements(call->args);
  } else if (auto* method = std::get_if<ast::MethodCall>(&expr.node)) {
    visit_expr(*method->receiver);
    if (method->method.args != nullptr) walk(*method->method.args);
    expand_elements(method->args);
  } else if (auto* tuple = std::get_if<ast::Tuple>(&expr.node)) {
    expand_elements(tuple->elements);
  } else if (auto* array = std::get_if<ast::Array>(&expr.node)) {
    expand_elements(array->elements);
  } else {
    if (auto* literal = std::get_if<ast::StructLiteral>(&expr.node))
      remove_unconfigured(literal->fields);
    if (auto* match = std::get_if<ast::Match>(&expr.node)) remove_unconfigured(match->arms);
    if (auto* closure = std::get_if<ast::Closure>(&expr.node)) remove_unconfigured(closure->params);
    walk(expr);
  }
}

void Expander::expand_elements(std::vector<ast::Expr*>& elements) {
  std::erase_if(elements, [&](ast::Expr* element) { return !keeps(element->attributes); });
  for (ast::Expr* element : elements) expand_expr(*element);
}

void Expander::expand_block(ast::Block& block) {
  const Site outer = site_;
  const MacroModule* outer_block = std::exchange(block_module_, nullptr);
  std::vector<ast::Stmt> written = std::exchange(block.statements, {});
  block.statements.reserve(written.size());
  for (ast::Stmt& statement : written) expand_statement(std::move(statement), block.statements);
  const auto* last = block.statements.empty()
                         ? nullptr
                         : std::get_if<ast::ExprStmt>(&block.statements.back().node);
  if (last != nullptr && !last->has_semicolon) {
    block.result = last->expr;
    block.statements.pop_back();
  }
  block_module_ = outer_block;
  site_ = outer;
}

void Expander::expand_statement(ast::Stmt statement, std::vector<ast::Stmt>& output) {
  world().guard_stack(statement.span);
  if (std::holds_alternative<ast::MacroStmt>(statement.node)) {
    if (keeps_call(statement.attributes)) expand_macro_statement(statement, output);
  } else if (std::holds_alternative<ast::ItemStmt>(statement.node)) {
    expand_item_statement(statement, output);
  } else if (const auto* expr = std::get_if<ast::ExprStmt>(&statement.node)) {
    if (!keeps(expr->expr->attributes)) return;
    expand_expr(*expr->expr);
    output.push_back(std::move(statement));
  } else if (keeps(statement.attributes)) {
    walk(statement);
    output.push_back(std::move(statement));
  }
}

void Expander::expand_macro_statement(ast::Stmt& statement, std::vector<ast::Stmt>& output) {
  const auto& macro = std::get<ast::MacroStmt>(statement.node);
  const std::size_t before = output.size();
  expand_call(*macro.call, [&](ast::Expr* expr, syntax::Parser& parser) {
    if (expr != nullptr) expand_statement({ast::ExprStmt{expr}, {}, statement.span}, output);
    for (ast::Stmt& made : parser.parse_statements()) expand_statement(std::move(made), output);
  });
  if (!macro.has_semicolon || output.size() == before) return;
  if (auto* last = std::get_if<ast::ExprStmt>(&output.back().node)) last->has_semicolon = true;
}

void Expander::expand_item_statement(const ast::Stmt& statement, std::vector<ast::Stmt>& output) {
  if (block_module_ == nullptr) {
    block_module_ = site_.module =
        world().arena.make<MacroModule>(MacroModule{crate_, site_.module});
  }
  std::vector<ast::Item*> items{std::get<ast::ItemStmt>(statement.node).item};
  expand_items(items, syntax::ItemPlace::kFree);
  for (ast::Item* item : items) output.push_back({ast::ItemStmt{item}, {}, item->span});
}

}  // namespace fieldspec::expand
