// Blocks and their statements.
#include "oracle/flow/build/builder.h"
#include "oracle/syntax/ast_expr.h"

namespace fieldspec::flow::build {
namespace {

bool has_label(const Expr& block) {
  if (block.source == nullptr) return false;
  const auto* syntax = std::get_if<ast::Block>(&block.source->node);
  return syntax != nullptr && syntax->label.has_value();
}

}  // namespace

void Builder::block(const Expr& expr, LocalId destination) {
  const ScopeId scope = open_scope(expr.span);
  std::optional<BlockId> end;
  if (has_label(expr)) {
    end = add_block();
    breakables_[&expr] = {{*end, scope}, *end, destination};
  }
  for (const typed::Stmt& statement : expr.statements) {
    if (statement.pattern != nullptr) {
      let(statement);
    } else {
      with_temporaries(statement.span, [&] { discard(*statement.value); });
    }
  }
  if (expr.operands.empty()) {
    store_unit(destination, expr.span);
  } else if (is_2024(expr.span)) {
    evaluate_alone(*expr.tail(), destination);
  } else {
    evaluate(*expr.tail(), destination);
  }
  close_scope(scope);
  if (end) {
    jump(*end);
    resume(*end);
  }
}

void Builder::discard(const Expr& expr) {
  if (expr.type->is_unit() || expr.type->is(TyKind::kNever)) {
    evaluate(expr, kNowhere);
  } else {
    temporary(expr);
  }
}

void Builder::let(const typed::Stmt& let) {
  const ScopeId scope = next_scope() - 1;
  if (let.otherwise != nullptr) {
    // What the statement has made is dropped before its `else`, so it has a scope of its own, which
    // the block closes.
    const Exit otherwise = {add_block(), open_scope(let.span)};
    const BlockId start = current();
    resume(otherwise.block);
    evaluate_alone(*let.otherwise, kNowhere);
    resume(start);
    let_pattern(let, otherwise.scope, otherwise);
  } else if (is_plain_variable(*let.pattern)) {
    let_variable(let, scope);
  } else if (let.value != nullptr) {
    let_pattern(let, scope, std::nullopt);
  } else {
    declare_unset(*let.pattern, scope);
    return annotate_unset(*let.pattern, let.annotation.type);
  }
  if (let.annotation.type != nullptr) annotate(*let.pattern, {}, let.annotation.type);
}

void Builder::let_variable(const typed::Stmt& let, ScopeId scope) {
  const LocalId local = local_of(*let.pattern->variable);

  emit(Statement::Kind::kLive, {local}, let.pattern->span);
  schedule(scope, local, Action::kEndStorage);
  if (let.value != nullptr) {
    extend_for_let(let, scope);
    with_temporaries(let.span, [&] {
      evaluate(*let.value, local);
      // If the drop of a temporary panics, the variable is dropped too.
      schedule_drop(scope, local);
      emit(Statement::Kind::kFakeRead, {local}, let.pattern->span);
    });
  } else {
    schedule_drop(scope, local);
  }
}

void Builder::let_pattern(const typed::Stmt& let, ScopeId scope, std::optional<Exit> otherwise) {
  extend_for_let(let, scope);
  with_temporaries(let.span, [&] {
    const Place value = scrutinee_place(*let.value, {&let.pattern, 1});
    ascribe(value, let.annotation.type, let.span);
    destructure(*let.pattern, value, let.value->span, scope, otherwise);
  });
}

// The right side is evaluated first.
void Builder::assignment(const Expr& expr) {
  const ScopeId operands = open_scope(expr.span);
  Rvalue value = use(operand(*expr.right()));
  Place target = accessed(place(*expr.left()), expr.span);
  if (expr.is(Expr::Kind::kAssignOp)) {
    value.kind = Rvalue::Kind::kBinary;
    value.binary = expr.binary;
    value.type = expr.left()->type;
    value.operands.insert(value.operands.begin(), consume(target, expr.span));
  }
  value.origin = &expr;
  const bool drops = needs_drop(type_of(target));
  const mir::CleanupId on_panic = drops || may_panic(value) ? cleanup() : mir::kNoCleanup;
  emit({.kind = Statement::Kind::kReplace,
        .cleanup = on_panic,
        .span = expr.span,
        .place = std::move(target),
        .value = std::move(value)});
  close_scope(operands);
  // If dropping the old value panics, the new one is stored first and the unwinding starts here.
  if (drops) false_unwind(expr.span);
}

}  // namespace fieldspec::flow::build
