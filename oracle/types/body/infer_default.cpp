// A field's default: tells the spec how its value reaches the field's type.
#include <algorithm>

#include "oracle/specs/hooks.h"
#include "oracle/types/body/typer.h"

namespace fieldspec::types {
namespace {

using DefaultCoercion = TypedDefault::Coercion;

// The expression, and those within it whose value becomes its own.
void collect_results(const ast::Expr* expr, std::vector<Span>& results) {
  if (expr == nullptr) return;
  results.push_back(expr->span);
  if (const auto* paren = std::get_if<ast::Paren>(&expr->node)) {
    collect_results(paren->inner, results);
  } else if (const auto* block = std::get_if<ast::Block>(&expr->node)) {
    collect_results(block->result, results);
  } else if (const auto* constant = std::get_if<ast::ConstBlock>(&expr->node)) {
    collect_results(constant->body.value, results);
  } else if (const auto* choice = std::get_if<ast::If>(&expr->node)) {
    collect_results(choice->then, results);
    collect_results(choice->otherwise, results);
  } else if (const auto* match = std::get_if<ast::Match>(&expr->node)) {
    for (const ast::Arm& arm : match->arms) collect_results(arm.body, results);
  }
}

DefaultCoercion own_coercion(const Expr& value, const Expr& original) {
  if (&value == &original) return DefaultCoercion::kNone;
  if (value.is(ExprKind::kNever)) return DefaultCoercion::kNever;
  if (value.type == original.type) return DefaultCoercion::kReborrow;
  if (!value.is(ExprKind::kCast)) return DefaultCoercion::kDeref;
  if (value.cast == typed::CastKind::kPointer) return DefaultCoercion::kDeref;
  return value.cast == typed::CastKind::kUnsize ? DefaultCoercion::kUnsize
                                                : DefaultCoercion::kFnPointer;
}

DefaultCoercion strongest_coercion(const Expr& value) {
  const Expr* original = &value;
  while (original->is_implicit) original = original->operands.back();
  DefaultCoercion strongest = own_coercion(value, *original);
  const auto include = [&](const Expr& result) {
    strongest = std::max(strongest, strongest_coercion(result));
  };
  if (original->is(ExprKind::kBlock) || original->is(ExprKind::kIf)) {
    const std::size_t first = original->is(ExprKind::kIf) ? 1 : 0;
    for (const Expr* result : std::span(original->operands).subspan(first)) include(*result);
  }
  for (const typed::Arm& arm : original->arms) include(*arm.body);
  return strongest;
}

}  // namespace

void Typer::infer_default(Ty field_type) {
  const ast::Expr& value = *owner_.expr;
  collect_results(&value, default_.results);
  body_.value = infer_coerced(value, field_type);
  deferred_.sized.emplace_back(field_type, value.span);
  finish();
  if (is_tainted() && default_.mismatches.empty()) return;
  const DefaultCoercion coercion =
      is_tainted() ? DefaultCoercion::kNone : strongest_coercion(*body_.value);
  const Span type_span = owner_.parent->field->type->span;
  const std::string_view written = world_.sources.text_of(type_span);
  context_.hooks().default_typed(context_,
                                 {value.span, coercion, default_.mismatches, type_span,
                                  type_span.mark == 0 ? std::string(written) : show(field_type)});
}

}  // namespace fieldspec::types
