// Struct literals, closures and repeated arrays.
#include "oracle/flow/build/builder.h"
#include "oracle/resolve/def.h"

namespace fieldspec::flow::build {

Rvalue Builder::adt(const Expr& expr) {
  const Def& variant = *expr.def;
  Rvalue value = {.kind = Rvalue::Kind::kAggregate, .variant = &variant};
  if (variant.kind == DefKind::kUnion) {
    value.index = expr.fields[0];
    value.operands.push_back(operand(*expr.operand()));
    return value;
  }

  value.operands.resize(variant.fields.size());
  for (std::size_t written = 0; written < expr.fields.size(); ++written) {
    value.operands[expr.fields[written]] = operand(*expr.operands[written]);
  }
  if (expr.base == nullptr) return value;

  const Place base = place(*expr.base);
  for (const Def* member : variant.fields) {
    Operand& slot = value.operands[member->index];
    if (slot.type != nullptr) continue;
    const Ty type = types::field_type(world_, env_, *member, expr.type->args);
    const LocalId local = operand_local(type, expr.span);
    emit({.from_base = true,
          .span = expr.span,
          .place = {local},
          .value = use(consume(field(base, &variant, member->index, type), expr.span))});
    slot = {.kind = Operand::Kind::kMove, .place = {local}, .type = type, .span = expr.span};
  }
  return value;
}

Rvalue Builder::closure(const Expr& expr) {
  using Mode = typed::Capture::Mode;
  Rvalue value = {.kind = Rvalue::Kind::kAggregate};
  for (const typed::Capture& matched : expr.closure->inspected)
    note(Statement::Kind::kFakeRead, captured_place(matched), matched.span);
  for (const typed::Capture& capture : expr.closure->captures) {
    Place captured = accessed(captured_place(capture), capture.span);
    captured.root = &expr;
    if (capture.mode == Mode::kValue) {
      value.operands.push_back(consume(std::move(captured), expr.span));
      continue;
    }
    const mir::BorrowKind kind = capture.mode == Mode::kShared   ? mir::BorrowKind::kShared
                                 : capture.mode == Mode::kUnique ? mir::BorrowKind::kUnique
                                                                 : mir::BorrowKind::kMutable;
    Rvalue borrow = borrow_of(std::move(captured), kind, expr.span);
    borrow.origin = &expr;
    value.operands.push_back(as_temporary(std::move(borrow), expr.span));
  }
  return value;
}

Rvalue Builder::repeat(const Expr& expr) {
  const Expr& repeated = *expr.operand();
  Operand element = is_constant(repeated) ? constant(repeated) : operand(repeated);
  const Ty count = expr.type->args[1];
  if (!count->is(TyKind::kConstValue) || count->value != 0) {
    return {.kind = Rvalue::Kind::kRepeat, .operands = {std::move(element)}};
  }
  // The element is evaluated even for an empty array, and so it has to be dropped.
  if (element.kind == Operand::Kind::kMove && needs_drop(element.type)) {
    const ScopeId scope = open_scope(expr.span);
    schedule(scope, element.place.local, Action::kDrop);
    close_scope(scope);
  }
  return {.kind = Rvalue::Kind::kAggregate};
}

}  // namespace fieldspec::flow::build
