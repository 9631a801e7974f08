// Expands expressions, patterns and types.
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
  if (expr.attributes.empty() || crate_->is_std) return;
  world().context().fail(stable::kAttributeValid, expr.attributes.front().span, kUnstableFeature,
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
    expand_block(*block, expr.span);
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

}  // namespace fieldspec::expand
