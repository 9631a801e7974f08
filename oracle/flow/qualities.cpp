// Follows a quality of values through the assignments of a body.
#include "oracle/flow/qualities.h"

#include <algorithm>
#include <map>
#include <utility>

#include "oracle/base/world.h"
#include "oracle/flow/flow.h"
#include "oracle/types/queries.h"

namespace fieldspec::flow {
namespace {

struct ConstantQualities {
  std::map<std::pair<const Def*, Quality>, bool> of;
};

}  // namespace

Qualities::Qualities(const Subject& subject, Quality quality)
    : subject_(subject), quality_(quality), of_local_(subject.body.locals.size()) {
  for (mir::LocalId local = 1; subject.is_param(local); ++local) of_local_[local] = true;
  // The accesses are in the order of the flow, so only a loop needs more than one round.
  for (bool grew = true; std::exchange(grew, false);) {
    for (const Access& access : subject.accesses()) {
      if (of_local_[access.place.local] || !is_given_by(access)) continue;
      of_local_[access.place.local] = true;
      grew = true;
    }
  }
}

bool Qualities::of_type(Ty type) const {
  return quality_ == Quality::kNeedsDrop ? subject_.needs_drop(type)
                                         : !types::is_freeze(subject_.world, subject_.env, type);
}

bool Qualities::of_place(PlaceView place) const {
  return (of_local_[place.local] || std::ranges::any_of(place.steps, is_deref)) &&
         of_type(subject_.type_of(place));
}

// rustc looks into a named constant, but not into a trait's, whose value depends on the impl.
bool Qualities::of_constant(const typed::Expr& constant) const {
  if (!constant.is(typed::Expr::Kind::kConstant) && !constant.is(typed::Expr::Kind::kDefault)) {
    return true;
  }
  const Def& def = *constant.def;
  const Def* container = types::container_of(def);
  if (container != nullptr && container->kind == DefKind::kTrait) return true;
  World& world = subject_.world;
  world.guard_stack(constant.span);
  // A cycle is the evaluator's to report.
  const auto [entry, is_new] =
      world.scratch<ConstantQualities>().of.emplace(std::pair(&def, quality_), false);
  const mir::Body* graph = is_new ? graph_of(world, def) : nullptr;
  if (graph != nullptr) {
    const Subject inner(world, *graph, *graph->typed->owner);
    entry->second = Qualities(inner, quality_).of_place({mir::kResult});
  }
  return entry->second;
}

bool Qualities::of_operand(const mir::Operand& operand) const {
  if (operand.kind != mir::Operand::Kind::kConstant) return of_place(view_of(operand.place));
  return of_type(operand.type) && of_constant(*operand.constant);
}

bool Qualities::of_value(const mir::Rvalue& value) const {
  if (value.kind == mir::Rvalue::Kind::kCall) return of_type(value.type);
  if (value.variant != nullptr) {
    const bool is_inherent = quality_ == Quality::kNeedsDrop
                                 ? types::has_destructor(subject_.world, value.type)
                                 : value.type->def->lang == "unsafe_cell";
    if (is_inherent || is_union(value.type)) return of_type(value.type);
  }
  return std::ranges::any_of(value.operands,
                             [&](const mir::Operand& operand) { return of_operand(operand); });
}

bool Qualities::is_given_by(const Access& access) const {
  if (std::ranges::any_of(access.place.steps, is_deref)) return false;
  if (access.is(Access::Kind::kWrite)) return of_value(access.statement->value);
  // Anything may be stored through a mutable borrow.
  return access.borrows_mutably() && of_type(subject_.type_of(access.place));
}

IntervalSet Qualities::points_with(mir::LocalId local) const {
  std::vector<Point> starts;
  if (subject_.is_param(local)) starts.push_back(0);
  for (const Access* access : subject_.accesses_of(local)) {
    if (is_given_by(*access)) starts.push_back(access->point + 1);
  }
  return subject_.points_holding(local, starts);
}

}  // namespace fieldspec::flow
