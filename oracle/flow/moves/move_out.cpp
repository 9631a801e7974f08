// Moves out of places that cannot be left empty.
#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/flow/moves/moves.h"
#include "oracle/specs/stable.h"
#include "oracle/types/terms.h"

namespace fieldspec::flow {
namespace {

// What a pattern cannot take is blamed on the expression that it is matched with.
Span span_to_blame(const Access& move) {
  const bool binds = move.statement != nullptr && move.statement->scrutinee != Span{};
  return binds ? move.statement->scrutinee : move.span;
}

Fault move_fault(const Subject& subject, const Access& move, PlaceView base, Obstacle obstacle) {
  const std::string what = describe(subject.body, move.place);
  const Span span = span_to_blame(move);
  const Ty type = subject.type_of(base);
  const std::string type_name = types::to_string(type);
  if (obstacle == Obstacle::kDestructor) {
    return {span, kMoveOutOfDropType,
            fmt::format("cannot move {} out of `{}`, which implements `Drop`", what, type_name)};
  }
  const bool is_in_sequence =
      obstacle != Obstacle::kPointer ||
      (move.place.steps.size() > base.steps.size() + 1 &&
       (type->pointee()->is(TyKind::kSlice) || type->pointee()->is(TyKind::kArray)));
  if (is_in_sequence) {
    return {span, kMoveOutOfArray, fmt::format("cannot move {} out of an array or a slice", what)};
  }
  const mir::Local& local = subject.body.locals[base.local];
  std::string reason = fmt::format("it is behind a `{}`", type_name);
  if (base.is_local() && local.static_def != nullptr) reason = "it is in a static";
  if (base.is_local() && local.is_guard_borrow) reason = "a guard only borrows it";
  if (base.is_local() && base.local == 1 && subject.body.closure != nullptr) {
    reason = "the closure that has captured it may be called again";
  }
  return {span, kMoveOutOfBorrow, fmt::format("cannot move {}, since {}", what, reason)};
}

}  // namespace

void check_move_out(const Subject& subject, const Access& move) {
  if (move.place.is_local()) return;
  Context& context = subject.world.context();
  const Ty moved = subject.type_of(move.place);
  if (!types::is_sized(subject.world, subject.env, moved)) {
    context.fail(stable::kMoveOutOf, move.span, kUnsizedMove,
                 "cannot move a `{}`, whose size is not known", types::to_string(moved));
  }
  const bool from_base = move.statement != nullptr && move.statement->from_base;
  for (std::size_t i = 0; i < move.place.steps.size(); ++i) {
    const PlaceView base = move.place.prefix(i);
    const Obstacle obstacle =
        obstacle_to_move(subject.world, subject.type_of(base), move.place.steps[i]);
    if (obstacle == Obstacle::kNone) continue;
    const bool is_base_itself =
        from_base && obstacle == Obstacle::kDestructor && i + 1 == move.place.steps.size();
    context.fail(is_base_itself ? stable::kBaseDropType : stable::kMoveOutOf,
                 move_fault(subject, move, base, obstacle));
    return;
  }
  context.hold(from_base ? stable::kBaseDropType : stable::kMoveOutOf, move.span);
}

}  // namespace fieldspec::flow
