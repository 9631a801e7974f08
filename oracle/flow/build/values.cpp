// Expressions as values: into a destination, as an operand, or as one step of computation.
#include "oracle/base/world.h"
#include "oracle/flow/build/builder.h"
#include "oracle/types/terms.h"

namespace fieldspec::flow::build {
namespace {

mir::BorrowKind kind_of_borrow(const Expr& expr) {
  using mir::BorrowKind;
  const bool is_mut = expr.type->is_mut;
  if (expr.type->is(TyKind::kPointer)) return is_mut ? BorrowKind::kRawMut : BorrowKind::kRawConst;
  if (!is_mut) return BorrowKind::kShared;
  return expr.is_two_phase ? BorrowKind::kTwoPhase : BorrowKind::kMutable;
}

}  // namespace

void Builder::evaluate(const Expr& expr, LocalId destination) {
  world_.guard_stack(expr.span);
  switch (expr.kind) {
    case Expr::Kind::kBlock:
      return block(expr, destination);
    case Expr::Kind::kIf:
      return branch(expr, destination);
    case Expr::Kind::kMatch:
      return match(expr, destination);
    case Expr::Kind::kLoop:
      return loop(expr, destination);
    case Expr::Kind::kBreak:
    case Expr::Kind::kContinue:
    case Expr::Kind::kReturn:
      return jump_away(expr);
    case Expr::Kind::kNever:
      evaluate(*expr.operand(), kNowhere);
      return diverge();
    case Expr::Kind::kAssign:
    case Expr::Kind::kAssignOp:
      assignment(expr);
      return store_unit(destination, expr.span);
    case Expr::Kind::kBinary:
      if (expr.binary < BinaryOp::kAnd) break;
      return lazy_boolean(expr, destination);
    default:
      break;
  }
  compute(expr, destination);
}

// Evaluates `expr` and then drops its temporaries.
void Builder::evaluate_alone(const Expr& expr, LocalId destination) {
  with_temporaries(expr.span, [&] { evaluate(expr, destination); });
}

void Builder::compute(const Expr& expr, LocalId destination) {
  const ScopeId operands = open_scope(expr.span);
  Rvalue value = rvalue(expr);
  value.type = expr.type;
  value.origin = &expr;
  store(destination, std::move(value), expr.span);
  close_scope(operands);
  if (expr.is(Expr::Kind::kCall) && types::is_uninhabited(world_, env_, expr.type, &owner_)) {
    diverge();
  }
}

void Builder::store(LocalId destination, Rvalue value, Span span) {
  if (destination == kNowhere) destination = operand_local(value.type, span);
  assign(destination, std::move(value), span);
}

void Builder::store_unit(LocalId destination, Span span) {
  if (destination == kNowhere || !body().locals[destination].type->is_unit()) return;
  assign(destination, {.kind = Rvalue::Kind::kAggregate, .type = types::common(world_).unit}, span);
}

bool Builder::is_constant(const Expr& expr) {
  return expr.kind >= Expr::Kind::kLiteral && expr.kind <= Expr::Kind::kDefault;
}

// The value as it is now, whatever later operands do. If one of those leaves early, it is dropped.
Operand Builder::operand(const Expr& expr) {
  if (is_constant(expr) && !needs_drop(expr.type)) return constant(expr);
  const LocalId local = operand_local(expr.type, expr.span);
  evaluate(expr, local);
  if (needs_drop(expr.type)) schedule(next_scope() - 1, local, Action::kDropUnlessUsed);
  return {.kind = Operand::Kind::kMove, .place = {local}, .type = expr.type, .span = expr.span};
}

// Whether evaluating it can change nothing, so that an earlier operand may be read after it.
bool Builder::has_no_effect(const Expr& expr) {
  const Expr* root = &expr;
  while (root->is(Expr::Kind::kField) || root->is(Expr::Kind::kDeref)) root = root->whole();
  return root->is(Expr::Kind::kVariable) || is_constant(*root);
}

// An operand that is used before anything else happens needs no temporary.
Operand Builder::last_operand(const Expr& expr) {
  if (is_constant(expr)) return constant(expr);
  return expr.is_place() ? consume(place(expr), expr.span) : operand(expr);
}

Operand Builder::as_temporary(Rvalue value, Span span) {
  const Ty type = value.type;
  const LocalId local = operand_local(type, span);
  assign(local, std::move(value), span);
  return {.kind = Operand::Kind::kMove, .place = {local}, .type = type, .span = span};
}

Operand Builder::consume(Place place, Span span) {
  const Ty type = type_of(place);
  return {.kind = types::is_copy(world_, env_, type) ? Operand::Kind::kCopy : Operand::Kind::kMove,
          .place = accessed(std::move(place), span),
          .type = type,
          .span = span};
}

Operand Builder::constant(const Expr& expr) {
  if (expr.is(Expr::Kind::kConstant) || expr.is(Expr::Kind::kDefault)) {
    body().required_constants.push_back(&expr);
  }
  return {
      .kind = Operand::Kind::kConstant, .constant = &expr, .type = expr.type, .span = expr.span};
}

Operand Builder::literal(Ty type, u128 bits, Span span) {
  return constant(*world_.arena.make<Expr>(
      Expr{.kind = Expr::Kind::kLiteral, .type = type, .span = span, .value = bits}));
}

Rvalue Builder::use(Operand operand) {
  Rvalue value = {.type = operand.type};
  value.operands.push_back(std::move(operand));
  return value;
}

Rvalue Builder::rvalue(const Expr& expr) {
  Rvalue value = {.unary = expr.unary, .binary = expr.binary, .cast = expr.cast};
  switch (expr.kind) {
    case Expr::Kind::kBorrow:
      return borrow(expr);
    case Expr::Kind::kAdt:
      return adt(expr);
    case Expr::Kind::kClosure:
      return closure(expr);
    case Expr::Kind::kRepeat:
      return repeat(expr);
    case Expr::Kind::kUse:
      return as_written(use(operand(*expr.operand())), expr);
    case Expr::Kind::kUnary:
    case Expr::Kind::kCast:
      value.kind = expr.is(Expr::Kind::kCast) ? Rvalue::Kind::kCast : Rvalue::Kind::kUnary;
      value.operands.push_back(last_operand(*expr.operand()));
      return as_written(std::move(value), expr);
    case Expr::Kind::kBinary: {
      const Expr& left = *expr.left();
      const Expr& right = *expr.right();
      value.kind = Rvalue::Kind::kBinary;
      // Reading the left operand late must not keep a borrow alive while the right one is read.
      const bool holds_no_borrow =
          left.is(Expr::Kind::kVariable) && left.type->kind <= TyKind::kFloat;
      const bool may_wait = is_constant(right) || (holds_no_borrow && has_no_effect(right));
      value.operands.push_back(may_wait ? last_operand(left) : operand(left));
      value.operands.push_back(last_operand(right));
      return value;
    }
    case Expr::Kind::kCall:
    case Expr::Kind::kTuple:
    case Expr::Kind::kArray:
      value.kind = expr.is(Expr::Kind::kCall) ? Rvalue::Kind::kCall : Rvalue::Kind::kAggregate;
      value.operands.reserve(expr.operands.size());
      for (const Expr* part : expr.operands) value.operands.push_back(operand(*part));
      return value;
    default:
      return use(last_operand(expr));
  }
}

// The result of a cast has exactly the lifetimes that are written in it.
Rvalue Builder::as_written(Rvalue value, const Expr& cast) {
  if (cast.annotation.type == nullptr) return value;
  value.type = cast.type;
  Operand result = as_temporary(std::move(value), cast.span);
  body().locals[result.place.local].annotations = {{cast.annotation.type}};
  return use(std::move(result));
}

Rvalue Builder::borrow(const Expr& expr) {
  const Expr& borrowed = *expr.operand();
  const auto extended = extended_.find(&borrowed);
  const bool lasts = extended != extended_.end() && extended->second == kForever;
  // Constants are checked before anything is promoted, and `&mut []` may not outlast one.
  const Expr* root =
      expr.type->is_mut && lasts ? nullptr : promotion_.promoted_by(expr, !has_branched());
  if (root == &borrowed) return promote(borrowed, expr.type->is_mut);
  promoted_ = root;
  return borrow_of(place(borrowed), kind_of_borrow(expr), expr.span);
}

Rvalue Builder::borrow_of(Place place, mir::BorrowKind kind, Span span) {
  const bool is_mut = kind != mir::BorrowKind::kShared && kind != mir::BorrowKind::kFake;
  return {.kind = Rvalue::Kind::kBorrow,
          .borrow = kind,
          .type = types::make_ref(world_, type_of(place), is_mut),
          .place = accessed(std::move(place), span)};
}

Rvalue Builder::promote(const Expr& value, bool is_mut) {
  const LocalId local = add_local({.type = value.type, .span = value.span});
  emit(Statement::Kind::kLive, {local}, value.span);
  evaluate(value, local);
  return {.kind = Rvalue::Kind::kPromote,
          .type = types::make_ref(world_, value.type, is_mut),
          .place = {local}};
}

}  // namespace fieldspec::flow::build
