// Temporaries, and how long each lives.
#include <algorithm>

#include "oracle/base/world.h"
#include "oracle/flow/build/builder.h"
#include "oracle/resolve/def.h"
#include "oracle/syntax/ast_expr.h"

namespace fieldspec::flow::build {
namespace {

// What a step that inference added was applied to.
const Expr& adjusted(const Expr& step) {
  return *step.operands[step.is(Expr::Kind::kCall) ? 1 : 0];
}

// Whether a `let` with this pattern borrows from its value itself.
bool binds_by_reference(const Pattern& pattern) {
  if (pattern.kind == Pattern::Kind::kBinding) return pattern.mode != typed::BindingMode::kValue;
  return pattern.kind != Pattern::Kind::kDeref &&
         std::ranges::any_of(pattern.parts,
                             [](const Pattern* part) { return binds_by_reference(*part); });
}

// Whether this is one of the steps by which `format_args!` builds its value. It keeps what they
// borrow alive, as a struct literal would.
bool builds_format(const Expr& expr) {
  const Ty type = expr.type->is(TyKind::kArray) ? expr.type->args[0] : expr.type;
  if (type->is(TyKind::kAdt) && type->def->lang == "format_argument") return true;
  return expr.is(Expr::Kind::kCall) && expr.callee()->is(Expr::Kind::kFunction) &&
         expr.callee()->type->def->lang == "format_arguments_new";
}

// Whether it calls a variant as `Self::V(..)` or `Alias::V(..)`. Temporaries get their scopes
// before types are known, when that may still be any function.
bool is_named_through_type(const Expr& literal) {
  const auto* call =
      literal.source != nullptr ? std::get_if<ast::Call>(&literal.source->node) : nullptr;
  const auto* callee = call != nullptr ? std::get_if<ast::PathExpr>(&call->callee->node) : nullptr;
  return callee != nullptr && callee->path.res.segments < callee->path.segments.size();
}

}  // namespace

bool Builder::needs_drop(Ty type) {
  return !type->is_unit() && types::needs_drop(world_, env_, type);
}

bool Builder::is_2024(Span span) const { return world_.sources.edition_of(span) >= Edition::k2024; }

void Builder::schedule_drop(ScopeId scope, LocalId local) {
  if (needs_drop(body().locals[local].type)) schedule(scope, local, Action::kDrop);
}

LocalId Builder::operand_local(Ty type, Span span) {
  const LocalId local = add_local({.type = type, .span = span, .is_operand = true});
  emit(Statement::Kind::kLive, {local}, span);
  return local;
}

// Storage ends in the reverse of the order in which evaluation began, but values are dropped in the
// reverse of the order in which it ended.
LocalId Builder::temporary(const Expr& expr) {
  const auto extended = extended_.find(&expr);
  const ScopeId scope = extended == extended_.end() ? temporary_scope_ : extended->second;
  const bool lasts = scope == kForever;
  const LocalId local = add_local({.type = expr.type, .span = expr.span, .is_extended = lasts});
  emit(Statement::Kind::kLive, {local}, expr.span);
  if (!lasts) schedule(scope, local, Action::kEndStorage);
  evaluate(expr, local);
  if (!lasts) schedule_drop(scope, local);
  return local;
}

void Builder::extend_for_let(const typed::Stmt& let, ScopeId scope) {
  extend_borrows(*let.value, scope);
  if (binds_by_reference(*let.pattern)) extend_place(*let.value, scope);
}

// Finds the borrows whose result is, by syntax alone, part of the value of `expr`.
void Builder::extend_borrows(const Expr& expr, ScopeId scope) {
  world_.guard_stack(expr.span);
  if (expr.is_implicit && !expr.operands.empty()) return extend_borrows(adjusted(expr), scope);
  std::span<Expr* const> parts = expr.operands;
  switch (expr.kind) {
    case Expr::Kind::kBorrow:
      extend_place(*parts[0], scope);
      break;
    case Expr::Kind::kIf:
      parts = parts.subspan(1);
      break;
    case Expr::Kind::kMatch:
      for (const typed::Arm& arm : expr.arms) extend_borrows(*arm.body, scope);
      [[fallthrough]];
    case Expr::Kind::kCall:
      if (!builds_format(expr)) return;
      break;
    case Expr::Kind::kAdt:
      if (is_named_through_type(expr)) return;
      break;
    case Expr::Kind::kArray:
    case Expr::Kind::kBlock:
    case Expr::Kind::kCast:
    case Expr::Kind::kTuple:
    case Expr::Kind::kUse:
      break;
    default:
      return;
  }
  for (const Expr* part : parts) extend_borrows(*part, scope);
}

// Extends the temporary that holds `expr`, or of which `expr` is a part.
void Builder::extend_place(const Expr& expr, ScopeId scope) {
  for (const Expr* part = &expr; extended_.try_emplace(part, scope).second;) {
    if (part->operands.empty()) return;
    if (!part->is_implicit && !part->is_place() && !part->is(Expr::Kind::kBorrow)) return;
    part = &adjusted(*part);
  }
}

}  // namespace fieldspec::flow::build
