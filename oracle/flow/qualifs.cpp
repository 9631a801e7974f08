// Follows a qualif of values through the assignments of a body.
#include "oracle/flow/qualifs.h"

#include <algorithm>
#include <map>
#include <utility>

#include "oracle/base/world.h"
#include "oracle/flow/flow.h"
#include "oracle/types/queries.h"
#include "oracle/types/types.h"

namespace fieldspec::flow {
namespace {

struct ConstantQualifs {
  std::map<std::pair<const Def*, Qualif>, bool> of;
};

}  // namespace

bool type_may_have(World& world, const types::ParamEnv& env, Ty type, Qualif qualif) {
  return qualif == Qualif::kNeedsDrop ? types::needs_drop(world, env, type)
                                      : !types::is_freeze(world, env, type);
}

bool adt_always_has(World& world, Ty adt, Qualif qualif) {
  if (is_union(adt)) return true;
  return qualif == Qualif::kNeedsDrop ? types::has_destructor(world, adt)
                                      : adt->def->lang == "unsafe_cell";
}

// rustc looks into a named constant, but not into a trait's, whose value depends on the impl.
bool constant_may_have(World& world, const Def& constant, Qualif qualif) {
  const Def* container = types::container_of(constant);
  if (container != nullptr && container->kind == DefKind::kTrait) return true;
  if (constant.kind == DefKind::kConst && !types::owns_body(constant)) return true;
  world.guard_stack(constant.span);
  // A cycle is the evaluator's to report.
  const auto [entry, is_new] =
      world.scratch<ConstantQualifs>().of.emplace(std::pair(&constant, qualif), false);
  if (const mir::Body* graph = is_new ? graph_of(world, constant) : nullptr) {
    const Subject inner(world, *graph, *graph->typed->owner);
    entry->second = Qualifs(inner, qualif).of_result();
  }
  return entry->second;
}

Qualifs::Qualifs(const Subject& subject, Qualif qualif)
    : subject_(subject), qualif_(qualif), points_(subject.body.locals.size()) {
  for (mir::LocalId local = 1; subject.is_param(local); ++local) spread(local, 0, false);
  const std::span<const Access> accesses = subject.accesses();
  std::vector<bool> is_source(accesses.size());
  // The accesses are in the order of the flow, so only a loop needs more than one round.
  for (bool grew = true; std::exchange(grew, false);) {
    for (std::size_t i = 0; i < accesses.size(); ++i) {
      if (is_source[i] || !is_given_by(accesses[i])) continue;
      is_source[i] = true;
      spread(accesses[i].place.local, accesses[i].point + 1, accesses[i].is(Access::Kind::kBorrow));
      grew = true;
    }
  }
}

// As in rustc, only the end of its storage clears a local. A move also leaves nothing to drop,
// unless the local has been borrowed, since a pointer could then fill it again.
void Qualifs::spread(mir::LocalId local, Point start, bool is_borrowed) {
  const bool is_cleared_by_move = qualif_ == Qualif::kNeedsDrop && !is_borrowed;
  const auto clears = [&](const Access* access) {
    return access->is(Access::Kind::kLive) || access->is(Access::Kind::kDead) ||
           (is_cleared_by_move && access->is(Access::Kind::kMove) && access->place.is_local());
  };
  const IntervalSet reached =
      subject_.points.walk_forward({&start, 1}, [&](Interval range) -> Points::Step {
        const AccessList accesses = within(subject_.accesses_of(local), range);
        const auto end = std::ranges::find_if(accesses, clears);
        if (end == accesses.end()) return {range, true};
        return {{range.begin, (*end)->point + 1}, false};
      });
  points_[local] = points_[local].united(reached);
}

bool Qualifs::of_type(Ty type) const {
  return type_may_have(subject_.world, subject_.env, type, qualif_);
}

bool Qualifs::of_place(PlaceView place) const {
  const bool is_given = !points_[place.local].intervals().empty();
  return (is_given || std::ranges::any_of(place.steps, is_deref)) &&
         of_type(subject_.type_of(place));
}

bool Qualifs::of_result() const {
  for (const Run& run : subject_.points.blocks()) {
    if (run.block->terminator.kind == mir::Terminator::Kind::kReturn) {
      return points_[mir::kResult].contains(run.points.end - 1);
    }
  }
  return true;
}

bool Qualifs::of_operand(const mir::Operand& operand, Point point) const {
  if (operand.kind != mir::Operand::Kind::kConstant) {
    const PlaceView place = view_of(operand.place);
    return (points_[place.local].contains(point) || std::ranges::any_of(place.steps, is_deref)) &&
           of_type(subject_.type_of(place));
  }
  const typed::Expr& constant = *operand.constant;
  const bool has_body =
      constant.is(typed::Expr::Kind::kConstant) || constant.is(typed::Expr::Kind::kDefault);
  return of_type(operand.type) &&
         (!has_body || constant_may_have(subject_.world, *constant.def, qualif_));
}

bool Qualifs::of_value(const mir::Rvalue& value, Point point) const {
  if (value.kind == mir::Rvalue::Kind::kCall ||
      (value.variant != nullptr && adt_always_has(subject_.world, value.type, qualif_))) {
    return of_type(value.type);
  }
  return std::ranges::any_of(
      value.operands, [&](const mir::Operand& operand) { return of_operand(operand, point); });
}

bool Qualifs::is_given_by(const Access& access) const {
  if (std::ranges::any_of(access.place.steps, is_deref)) return false;
  if (access.is(Access::Kind::kWrite)) return of_value(access.statement->value, access.point - 1);
  if (!access.is(Access::Kind::kBorrow)) return false;
  // Anything may be stored through a borrow that allows change. What outlives a constant is frozen.
  const Ty type = subject_.type_of(access.place);
  if (access.borrows_mutably()) return of_type(type);
  if (subject_.body.locals[access.place.local].is_extended || !of_type(type)) return false;
  return access.borrow() == mir::BorrowKind::kRawConst ||
         !types::is_freeze(subject_.world, subject_.env, type);
}

}  // namespace fieldspec::flow
