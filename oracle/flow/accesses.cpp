// Lists the accesses of each statement.
#include "oracle/flow/accesses.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace fieldspec::flow {
namespace {

class AccessLister {
 public:
  explicit AccessLister(const Subject& subject)
      : subject_(subject), borrow_in_(subject.body.locals.size(), kNoBorrow) {}

  std::vector<Access> list() {
    for (const Run& run : subject_.points.runs()) {
      point_ = run.points.begin;
      if (run.block == nullptr) {
        add_unwinding(run.unwound);
        continue;
      }
      for (const mir::Statement& statement : run.block->statements) {
        statement_ = &statement;
        add_statement(statement);
        point_ += 2;
      }
      statement_ = nullptr;
      add_terminator(run.block->terminator);
    }
    return std::move(accesses_);
  }

 private:
  using Kind = Access::Kind;
  static constexpr std::size_t kNoBorrow = SIZE_MAX;

  void add(Kind kind, PlaceView place, Span span) {
    for (const mir::Projection& step : place.steps) {
      if (step.kind == mir::Projection::Kind::kIndex) add(Kind::kCopy, {step.index}, span);
    }
    const bool is_storage = kind == Kind::kLive || kind == Kind::kDead;
    if (!is_storage && kind != Kind::kWrite) activate(place.local);
    const Point point = kind == Kind::kWrite ? point_ + 1 : point_;
    accesses_.push_back({kind, point, place, span, statement_});
  }

  void activate(mir::LocalId holder) {
    if (borrow_in_[holder] == kNoBorrow) return;
    Access activation = accesses_[std::exchange(borrow_in_[holder], kNoBorrow)];
    if (activation.borrow() != mir::BorrowKind::kTwoPhase) return;
    activation.kind = Kind::kActivate;
    activation.point = point_;
    if (statement_ != nullptr) activation.span = statement_->span;
    accesses_.push_back(activation);
  }

  void add_operand(const mir::Operand& operand) {
    if (operand.kind == mir::Operand::Kind::kConstant) return;
    add(operand.kind == mir::Operand::Kind::kMove ? Kind::kMove : Kind::kCopy,
        view_of(operand.place), operand.span == Span{} ? statement_->span : operand.span);
  }

  // rustc places most errors about a capture at the head of the closure.
  void add_captures(const mir::Rvalue& value) {
    const typed::Expr& closure = *value.origin;
    for (std::size_t i = 0; i < value.operands.size(); ++i) {
      const typed::Capture& capture = closure.closure->captures[i];
      const std::size_t borrow = borrow_in_[value.operands[i].place.local];
      add_operand(value.operands[i]);
      const bool is_borrow = capture.mode != typed::Capture::Mode::kValue && borrow != kNoBorrow;
      Access& access = is_borrow ? accesses_[borrow] : accesses_.back();
      access.closure = &closure;
      access.capture = &capture;
      access.span = closure.span;
      access.is_unique = is_borrow && access.borrows_mutably() && !capture.variable->is_mut;
    }
  }

  void add_value(const mir::Statement& statement) {
    const mir::Rvalue& value = statement.value;
    switch (value.kind) {
      case mir::Rvalue::Kind::kBorrow:
        add(Kind::kBorrow, view_of(value.place), statement.span);
        return;
      case mir::Rvalue::Kind::kLength:
        return add(Kind::kLength, view_of(value.place), statement.span);
      case mir::Rvalue::Kind::kAggregate:
        if (value.type->is(TyKind::kClosure)) return add_captures(value);
        [[fallthrough]];
      default:
        for (const mir::Operand& operand : value.operands) add_operand(operand);
    }
  }

  void add_assignment(const mir::Statement& statement) {
    add_value(statement);
    const mir::LocalId target = statement.place.local;
    const bool is_held = statement.value.kind == mir::Rvalue::Kind::kBorrow &&
                         statement.place.projections.empty() &&
                         subject_.body.locals[target].variable == nullptr;
    if (is_held) borrow_in_[target] = accesses_.size() - 1;
    add(Kind::kWrite, view_of(statement.place), statement.span);
  }

  void add_statement(const mir::Statement& statement) {
    const PlaceView place = view_of(statement.place);
    switch (statement.kind) {
      case mir::Statement::Kind::kAssign:
      case mir::Statement::Kind::kReplace:
        return add_assignment(statement);
      case mir::Statement::Kind::kLive:
        return add(Kind::kLive, place, statement.span);
      case mir::Statement::Kind::kDead:
        return add(Kind::kDead, place, statement.span);
      case mir::Statement::Kind::kDrop:
        return add(Kind::kDrop, place, statement.span);
      case mir::Statement::Kind::kCheckBounds:
        add_operand(statement.value.operands.front());
        return add(subject_.type_of(place)->is(TyKind::kSlice) ? Kind::kLength : Kind::kMention,
                   place, statement.span);
      case mir::Statement::Kind::kFakeRead:
        return add(Kind::kFakeRead, place, statement.span);
      case mir::Statement::Kind::kMention:
      case mir::Statement::Kind::kAscribe:
        return add(Kind::kMention, place, statement.span);
    }
  }

  void add_terminator(const mir::Terminator& terminator) {
    if (terminator.kind == mir::Terminator::Kind::kReturn) {
      add(Kind::kMention, {mir::kResult}, terminator.span);
    } else if (terminator.kind == mir::Terminator::Kind::kSwitch) {
      const PlaceView place = view_of(terminator.place);
      add(subject_.type_of(place)->is(TyKind::kAdt) ? Kind::kVariant : Kind::kCopy, place,
          terminator.span);
    }
  }

  void add_unwinding(mir::LocalId local) {
    const mir::Local& dropped = subject_.body.locals[local];
    if (subject_.needs_drop(dropped.type)) {
      accesses_.push_back({Kind::kDrop, point_, {local}, dropped.span});
    }
  }

  const Subject& subject_;
  std::vector<Access> accesses_;
  std::vector<std::size_t> borrow_in_;  // For a temporary, the borrow that it holds, until used.
  const mir::Statement* statement_ = nullptr;
  Point point_ = 0;
};

}  // namespace

bool Access::borrows_mutably() const {
  return is(Kind::kBorrow) && borrow() != mir::BorrowKind::kShared &&
         borrow() != mir::BorrowKind::kRawConst && borrow() != mir::BorrowKind::kFake;
}

AccessList within(AccessList list, Interval points) {
  return {std::ranges::lower_bound(list, points.begin, {}, &Access::point),
          std::ranges::lower_bound(list, points.end, {}, &Access::point)};
}

Subject::Subject(World& owner_world, const mir::Body& graph, const Def& item)
    : world(owner_world), body(graph), env(types::param_env_of(world, item)), points(graph) {
  accesses_ = AccessLister(*this).list();
  index_by_local();
}

void Subject::index_by_local() {
  first_of_local_.resize(body.locals.size() + 1);
  for (const Access& access : accesses_) ++first_of_local_[access.place.local];
  std::partial_sum(first_of_local_.begin(), first_of_local_.end(), first_of_local_.begin());
  by_local_.resize(accesses_.size());
  for (auto access = accesses_.rbegin(); access != accesses_.rend(); ++access) {
    by_local_[--first_of_local_[access->place.local]] = &*access;
  }
}

std::span<const Access> Subject::accesses_in(Interval range) const {
  return {std::ranges::lower_bound(accesses_, range.begin, {}, &Access::point),
          std::ranges::lower_bound(accesses_, range.end, {}, &Access::point)};
}

AccessList Subject::accesses_of(mir::LocalId local) const {
  return AccessList(by_local_).subspan(first_of_local_[local],
                                       first_of_local_[local + 1] - first_of_local_[local]);
}

IntervalSet Subject::points_holding(mir::LocalId local, std::span<const Point> starts) const {
  std::vector<const Access*> ends;
  for (const Access* access : accesses_of(local)) {
    const bool empties = access->is(Access::Kind::kMove) || access->is(Access::Kind::kDrop) ||
                         access->is(Access::Kind::kDead) || access->is(Access::Kind::kWrite);
    if (empties && access->place.is_local()) ends.push_back(access);
  }
  return points.walk_forward(starts, [&](Interval range) -> Points::Step {
    const AccessList found = within(ends, range);
    if (found.empty()) return {range, true};
    return {{range.begin, found.front()->point + 1}, false};
  });
}

}  // namespace fieldspec::flow
