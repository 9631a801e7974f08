// Conditions, `if`, loops and jumps.
#include "oracle/base/world.h"
#include "oracle/flow/build/builder.h"
#include "oracle/types/terms.h"

namespace fieldspec::flow::build {

// Goes on where the condition holds. What a `let` in it binds lives as long as the innermost scope.
void Builder::condition(const Expr& expr, Exit otherwise) {
  world_.guard_stack(expr.span);
  if (expr.is(Expr::Kind::kBinary) && expr.binary == BinaryOp::kAnd) {
    condition(*expr.left(), otherwise);
    condition(*expr.right(), otherwise);
  } else if (expr.is(Expr::Kind::kLet)) {
    const Expr& scrutinee = *expr.scrutinee();
    const Place value = scrutinee_place(scrutinee, {&expr.pattern, 1});
    destructure(*expr.pattern, value, scrutinee.span, next_scope() - 1, otherwise);
  } else {
    test_value(expr, true, otherwise);
  }
}

// Goes on where the `bool` is `wanted`. `!`, `&&` and `||` become edges, so that the flow checks
// know which operands have run on each side.
void Builder::test_value(const Expr& expr, bool wanted, Exit otherwise) {
  world_.guard_stack(expr.span);
  if (expr.is(Expr::Kind::kUnary)) return test_value(*expr.operand(), !wanted, otherwise);
  if (expr.is(Expr::Kind::kBinary) && expr.binary >= BinaryOp::kAnd) {
    if ((expr.binary == BinaryOp::kAnd) == wanted) {
      test_value(*expr.left(), wanted, otherwise);
      return test_value(*expr.right(), wanted, otherwise);
    }
    const Exit settled = {add_block(), next_scope()};
    test_value(*expr.left(), !wanted, settled);
    test_value(*expr.right(), wanted, otherwise);
    jump(settled.block);
    return resume(settled.block);
  }

  const LocalId value = operand_local(expr.type, expr.span);
  evaluate_alone(expr, value);
  // The edge for `false` comes first, as in rustc: of two uses that one move spoils, the flow check
  // reports the one that it meets first.
  const BlockId away = route_to(otherwise);
  const BlockId next = add_block();
  std::vector<BlockId> targets = {wanted ? away : next, wanted ? next : away};
  terminate({mir::Terminator::Kind::kSwitch, expr.span, {value}, {0}, std::move(targets)});
  resume(next);
}

void Builder::branch(const Expr& expr, LocalId destination) {
  const Expr& then = *expr.then_block();
  const Exit otherwise = {add_block(), open_scope(then.span)};
  // Before the 2024 edition, the temporaries of an `if let` outlive its `else`.
  const ScopeId outer = temporary_scope_;
  if (is_2024(expr.span)) temporary_scope_ = otherwise.scope;
  condition(*expr.condition(), otherwise);
  temporary_scope_ = outer;
  evaluate_alone(then, destination);
  close_scope(otherwise.scope);
  const BlockId end = add_block();
  jump(end);

  resume(otherwise.block);
  if (expr.operands.size() > 2) {
    evaluate_alone(*expr.else_branch(), destination);
  } else {
    store_unit(destination, expr.span);
  }
  jump(end);
  resume(end);
}

void Builder::lazy_boolean(const Expr& expr, LocalId destination) {
  const bool goes_on = expr.binary == BinaryOp::kAnd;
  const Exit settled = {add_block(), next_scope()};
  const BlockId end = add_block();
  test_value(*expr.left(), goes_on, settled);
  evaluate_alone(*expr.right(), destination);
  jump(end);

  resume(settled.block);
  store(destination, use(literal(expr.type, goes_on ? 0 : 1, expr.span)), expr.span);
  jump(end);
  resume(end);
}

void Builder::loop(const Expr& expr, LocalId destination) {
  const BlockId start = add_block();
  const BlockId end = add_block();
  breakables_[&expr] = {{end, next_scope()}, start, destination};
  jump(start);
  resume(start);
  note_branch();
  // Even an endless loop is taken to unwind, so that what is in scope must be fit to drop.
  false_unwind(expr.span);
  evaluate_alone(*expr.operand(), kNowhere);
  jump(start);
  resume(end);
}

// Does nothing when run, but the flow checks must assume that it panics.
void Builder::false_unwind(Span span) {
  if (cleanup() == mir::kNoCleanup) return;
  const LocalId nothing = operand_local(types::common(world_).unit, span);
  store_unit(nothing, span);
  emit_unwinding({.kind = Statement::Kind::kMention, .span = span, .place = {nothing}});
}

void Builder::jump_away(const Expr& expr) {
  const Breakable target = expr.is(Expr::Kind::kReturn)
                               ? Breakable{return_, return_.block, mir::kResult}
                               : breakables_.at(expr.target);
  if (expr.is(Expr::Kind::kContinue)) {
    leave({target.again, target.exit.scope});
  } else {
    if (expr.operands.empty()) {
      store_unit(target.destination, expr.span);
    } else {
      evaluate(*expr.operand(), target.destination);
    }
    leave(target.exit);
  }
  diverge();
}

}  // namespace fieldspec::flow::build
