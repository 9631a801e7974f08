// Calls, destructors and borrows that cannot be left to compile time.
#include "oracle/flow/constness.h"

#include <algorithm>
#include <unordered_map>

#include "oracle/base/world.h"
#include "oracle/flow/between.h"
#include "oracle/flow/flow.h"
#include "oracle/flow/qualifs.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/hooks.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/const_traits.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::flow {
namespace {

const Def& innermost_owner(const mir::Body& body) {
  return body.closure != nullptr ? *body.closure->def : *body.owner;
}

bool panics_with_other_than_text(Ty callee) {
  if (callee->def->lang != "panic_display" && callee->def->lang != "panic_value") return false;
  const Ty message = callee->args[0];
  return !message->is(TyKind::kRef) || !message->pointee()->is(TyKind::kStr);
}

void check_operation(World& world, const Def& owner, const mir::Statement& statement,
                     std::vector<Fault>& faults) {
  const mir::Rvalue& value = statement.value;
  if (value.kind == mir::Rvalue::Kind::kCall) {
    const Ty callee = value.operands.front().type;
    if (!callee->is(TyKind::kFnDef)) {
      faults.push_back({statement.span, {}, "a function pointer is called at compile time"});
    } else if (const auto own = types::check_const_call(world, owner, callee, statement.span)) {
      faults.insert(faults.end(), own->begin(), own->end());
    } else if (callee->def->kind == DefKind::kFunction && !types::is_const_fn(*callee->def)) {
      faults.push_back({statement.span, types::kind_of_non_constant_call(world, owner, callee),
                        fmt::format("`{}` is called at compile time, but is not a `const fn`",
                                    resolve::written_name(world, *callee->def, statement.span))});
    } else if (callee->def->kind == DefKind::kFieldDefault &&
               !is_constant_default(world, *callee->def)) {
      faults.push_back({statement.span, kNonConstCall, "a default that is not constant is taken"});
    } else if (panics_with_other_than_text(callee)) {
      faults.push_back({statement.span, {}, "at compile time a panic's message must be a `&str`"});
    }
  } else if (value.kind == mir::Rvalue::Kind::kCast && value.cast == mir::CastKind::kAddress) {
    faults.push_back({statement.span, {}, "a pointer has no address at compile time"});
  } else if (value.kind == mir::Rvalue::Kind::kBinary) {
    const Ty operand = value.operands.front().type;
    if (operand->is(TyKind::kPointer) || operand->is(TyKind::kFnPtr)) {
      faults.push_back({statement.span, {}, "pointers cannot be compared at compile time"});
    } else if (operand->is(TyKind::kRef)) {
      faults.push_back(
          {statement.span, kUnstableConstCall, "strings cannot be matched at compile time"});
    }
  }
}

// Whether an assignment gives a field its first value since the whole was absent, and so drops
// none.
bool initialises_field(const Subject& subject, const Access& write) {
  const PlaceView field = write.place;
  if (!subject.world.context().hooks().flow.initialises_by_field || !write.replaces() ||
      field.is_local() || !std::ranges::all_of(field.steps, is_field)) {
    return false;
  }
  const auto fills = [&](const Access& access) {
    return access.is(Access::Kind::kWrite) &&
           (is_prefix(access.place, field) || is_prefix(field, access.place));
  };
  const auto empties_whole = [&](const Access& access) {
    return (access.is(Access::Kind::kMove) || access.is(Access::Kind::kDead)) &&
           is_prefix(access.place, field.base());
  };
  return !points_between(subject, field.local, subject.is_param(field.local), fills, empties_whole)
              .contains(write.point);
}

void check_drops(const Subject& subject, std::vector<Fault>& faults) {
  const Qualifs needs_drop(subject, Qualif::kNeedsDrop);
  const Interval blocks{0, subject.points.blocks().back().points.end};
  for (mir::LocalId local = 0; local < subject.body.locals.size(); ++local) {
    std::optional<IntervalSet> full;
    for (const Access* access : within(subject.accesses_of(local), blocks)) {
      if (!access->is(Access::Kind::kDrop) && !access->replaces()) continue;
      if (!needs_drop.of_place(access->place)) continue;
      if (!full) full = needs_drop.points_with(local);
      if (std::ranges::none_of(access->place.steps, is_deref) && !full->contains(access->point)) {
        continue;
      }
      if (initialises_field(subject, *access)) continue;
      const bool is_whole = access->place.is_local();
      faults.push_back({is_whole ? subject.body.locals[local].span : access->span, kDropInConstant,
                        fmt::format("the destructor of `{}` cannot run at compile time",
                                    types::to_string(subject.type_of(access->place)))});
      if (is_whole) break;
    }
  }
}

// A temporary that becomes a part of the constant's value must never change.
void check_lasting_borrows(const Subject& subject, std::vector<Fault>& faults) {
  const Def& owner = *subject.body.owner;
  const bool is_static_mut =
      owner.kind == DefKind::kStatic && std::get<ast::Static>(owner.item->node).is_mut;
  for (const Access& access : subject.accesses()) {
    if (!access.is(Access::Kind::kBorrow) || !subject.body.locals[access.place.local].is_extended ||
        std::ranges::any_of(access.place.steps, is_deref)) {
      continue;
    }
    const Ty type = subject.type_of(access.place);
    if (access.borrows_mutably()) {
      if (is_static_mut) continue;
      faults.push_back({access.span, kMutableBorrowEscapes,
                        "a mutable borrow of a temporary outlasts the constant"});
    } else if (!types::is_freeze(subject.world, subject.env, type) &&
               Qualifs(subject, Qualif::kHasCell).of_place(access.place)) {
      faults.push_back({access.span, kCellEscapesConstant,
                        "a borrow of a temporary with interior mutability outlasts the constant"});
    }
  }
}

std::vector<Fault> faults_as_constant(const Subject& subject) {
  std::vector<Fault> faults;
  for (const Access& access : subject.accesses()) {
    if (access.is(Access::Kind::kWrite))
      check_operation(subject.world, innermost_owner(subject.body), *access.statement, faults);
  }
  check_lasting_borrows(subject, faults);
  check_drops(subject, faults);
  return faults;
}

void ask_about_taken_defaults(const Subject& subject) {
  Context& context = subject.world.context();
  for (const typed::Expr* use : subject.body.required_constants) {
    if (!use->is(typed::Expr::Kind::kDefault)) continue;
    context.hooks().default_timing(context,
                                   {.kind = DefaultSite::Kind::kConstantCode,
                                    .span = use->span,
                                    .is_constant = is_constant_default(subject.world, *use->def),
                                    .definition = use->def->span});
  }
}

// Whether the body is a default that the spec lets be evaluated at run time.
bool is_left_to_run_time(const Subject& subject) {
  const Def& owner = *subject.body.owner;
  if (owner.kind != DefKind::kFieldDefault || subject.body.closure != nullptr) return false;
  Context& context = subject.world.context();
  const DefaultSite site{
      .kind = DefaultSite::Kind::kDefinition,
      .span = owner.span,
      .is_constant = false,
      .definition = owner.span,
      .keeps_temporary = std::ranges::any_of(subject.body.locals, &mir::Local::is_extended)};
  return context.hooks().default_timing(context, site) == Timing::kRunTime;
}

struct ConstantDefaults {
  std::unordered_map<const Def*, bool> is_constant;
};

}  // namespace

bool is_constant_default(World& world, const Def& field_default) {
  world.guard_stack(field_default.span);
  // A cycle is the evaluator's to report.
  const auto [entry, is_new] =
      world.scratch<ConstantDefaults>().is_constant.emplace(&field_default, true);
  bool& is_constant = entry->second;
  if (const mir::Body* graph = is_new ? graph_of(world, field_default) : nullptr) {
    is_constant = faults_as_constant(Subject(world, *graph, field_default)).empty();
  }
  return is_constant;
}

bool is_const_context(const mir::Body& body) {
  const Def& owner = innermost_owner(body);
  if (owner.kind == DefKind::kFunction) return types::is_const_fn(owner);
  return owner.kind != DefKind::kClosure;
}

std::vector<Fault> find_non_constant(const Subject& subject) {
  ask_about_taken_defaults(subject);
  std::vector<Fault> faults = faults_as_constant(subject);
  if (!faults.empty() && is_left_to_run_time(subject)) faults.clear();
  return faults;
}

}  // namespace fieldspec::flow
