// Turns the state of piecemeal variables into the views that the spec's hooks take.
#include "oracle/flow/gradual/piecemeal.h"

#include <algorithm>

#include "oracle/base/world.h"
#include "oracle/flow/init/writes.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/hooks.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/terms.h"

namespace fieldspec::flow {

PartialWrite::Container describe_container(const Subject& subject, Ty type) {
  using Kind = PartialWrite::Container::Kind;
  const std::string name = types::to_string(type);
  if (type->is(TyKind::kTuple)) return {Kind::kTuple, true, false, false, name};
  if (!type->is(TyKind::kAdt) || type->def->kind != DefKind::kStruct) {
    return {Kind::kOther, false, false, false, name};
  }
  const Def& adt = *type->def;
  const bool is_non_exhaustive = ast::find_attribute(*adt.attributes, "non_exhaustive") != nullptr;
  return {Kind::kStruct,
          adt.shape == ast::Shape::kTuple,
          types::has_destructor(subject.world, type),
          is_non_exhaustive && adt.crate != subject.body.owner->crate,
          name,
          adt.span};
}

bool is_fieldless(const Subject& subject, Ty type) {
  subject.world.guard_stack(subject.body.owner->span);
  const PartialWrite::Container container = describe_container(subject, type);
  if (container.kind == PartialWrite::Container::Kind::kOther || container.has_destructor ||
      container.is_foreign_non_exhaustive) {
    return false;
  }
  if (type->is(TyKind::kTuple)) {
    return std::ranges::all_of(type->args, [&](Ty part) { return is_fieldless(subject, part); });
  }
  return std::ranges::all_of(type->def->fields, [&](const Def* field) {
    return resolve::is_visible(*field, *subject.body.owner) &&
           is_fieldless(subject, types::field_type(subject.world, subject.env, *field, type->args));
  });
}

PiecemealCheck::PiecemealCheck(const Subject& subject, const InitFlow& flow)
    : subject_(subject),
      flow_(flow),
      paths_(flow.paths()),
      context_(subject.world.context()),
      history_(paths_.size()) {
  // An assignment counts even if its value never arrives, so look at unreachable code too.
  for (const mir::Block& block : subject.body.blocks) {
    for (const mir::Statement& statement : block.statements) {
      const bool is_write = statement.kind == mir::Statement::Kind::kAssign ||
                            statement.kind == mir::Statement::Kind::kReplace;
      if (!is_write || !tracks(statement.place.local)) continue;
      const PathId path = paths_.find(view_of(statement.place)).path;
      for (PathId part = path; part < paths_[path].end; ++part) history_[part].is_written = true;
    }
  }
}

std::string PiecemealCheck::name(PathId path) const {
  return name_of(subject_.body, view_of(paths_.place_of(path))).value_or("_");
}

const Def* PiecemealCheck::field_of(PathId path) const {
  const mir::Projection& step = paths_[path].step;
  return step.variant != nullptr ? step.variant->fields[step.index] : nullptr;
}

Ty PiecemealCheck::type_at(PathId path) const {
  const MovePath& entry = paths_[path];
  return entry.parent == kNoPath ? subject_.body.locals[entry.local].type : entry.step.type;
}

bool PiecemealCheck::assigned(const Access& write, const InitState& state) {
  const auto [path, is_exact] = paths_.find(write.place);
  if (!is_exact) return false;
  const typed::Variable* variable = subject_.body.locals[write.place.local].variable;
  if (variable == nullptr || !write.replaces()) return false;
  // From the first such write on, a panic may pass the unfinished value.
  const mir::Local& local = subject_.body.locals[write.place.local];
  const PathId root = paths_.root(write.place.local);
  if (path != root && subject_.needs_drop(local.type)) {
    for (PathId part = root; part < paths_[root].end; ++part) {
      history_[root].unwinds_unfinished |= !paths_[part].is_piecemeal &&
                                           !paths_.subtree(path).contains(part) &&
                                           state.has(Fact::kUnwritten, part);
    }
  }
  context_.hooks().flow.assigned(
      context_, {.span = write.span,
                 .place = name(path),
                 .variable = std::string(variable->name.text()),
                 .is_mutable = variable->is_mut,
                 .was_written = flow_.first_with(state, Fact::kWritten, path).has_value(),
                 .was_moved = flow_.first_with(state, Fact::kMoved, path).has_value(),
                 .declared_at = local.span,
                 .earlier_write = first_write(subject_, write.place)});
  return true;
}

// A part that surely needs a value is named before one that may do without.
PiecemealUse::Gap PiecemealCheck::gap_in(const Access& use, PathId used, PathId missing,
                                         const InitState& state) const {
  const auto is_optional = [&](PathId part) {
    return !state.has(Fact::kWritten, part) && is_fieldless(subject_, type_at(part));
  };
  for (PathId part = missing; is_optional(missing) && part < paths_[used].end; ++part) {
    if (!paths_[part].is_piecemeal && state.has(Fact::kEmpty, part) && !is_optional(part)) {
      missing = part;
    }
  }
  const Def* field = field_of(missing);
  const mir::Place place = paths_.place_of(missing);
  return {name(missing), is_optional(missing),
          field != nullptr ? field->field->span : subject_.body.locals[place.local].span,
          branch_that_skips(subject_, use, view_of(place))};
}

void PiecemealCheck::used(const Access& use, PlaceView place, std::optional<PathId> missing,
                          const InitState& state) {
  const auto [path, is_exact] = paths_.find(place);
  for (PathId part = path; part < paths_[path].end; ++part) history_[part].is_needed = true;
  const bool is_rest_empty =
      flow_.first_with(state, Fact::kEmpty, paths_.root(place.local)).has_value();
  context_.hooks().flow.used(
      context_,
      {.span = use.span,
       .place = name(path),
       .is_whole = is_exact && paths_[path].is_piecemeal,
       .rest_is_initialised = !is_rest_empty,
       .missing = missing ? std::optional(gap_in(use, path, *missing, state)) : std::nullopt});
}

void PiecemealCheck::scope_ends(const Access& end, const InitState& state) {
  const PathId root = paths_.root(end.place.local);
  for (PathId part = root; part < paths_[root].end; ++part) {
    if (state.has(Fact::kUnwritten, part)) history_[part].is_skipped = true;
  }
  history_[root].ends = true;
  history_[root].ends_unfinished |= subject_.needs_drop(type_at(root)) &&
                                    flow_.first_with(state, Fact::kUnwritten, root) &&
                                    flow_.first_with(state, Fact::kWritten, root);
}

void PiecemealCheck::check_history(mir::LocalId local) const {
  using Written = VariableHistory::Field::Written;
  const PathId root = paths_.root(local);
  const Def& owner = *subject_.body.owner;
  VariableHistory variable{.span = subject_.body.locals[local].span,
                           .name = name(root),
                           .first_write = first_write(subject_, {local}),
                           .ends_unfinished = history_[root].ends_unfinished,
                           .unwinds_unfinished = history_[root].unwinds_unfinished};
  std::vector<mir::Place> leaves;
  bool is_always_finished = history_[root].ends;
  for (PathId path = root + 1; path < paths_[root].end; ++path) {
    if (paths_[path].is_piecemeal || !paths_[paths_[path].parent].is_piecemeal) continue;
    const Def* field = field_of(path);
    const History& history = history_[path];
    const Written if_written = history.is_skipped ? Written::kOnSomePaths : Written::kOnEveryPath;
    const bool is_needed = std::ranges::any_of(
        std::span(history_).subspan(path, paths_[path].end - path), &History::is_needed);
    variable.fields.push_back(
        {.place = name(path),
         .written = history.is_written || subject_.is_param(local) ? if_written : Written::kNever,
         .is_needed = is_needed,
         .is_visible = field == nullptr || resolve::is_visible(*field, owner),
         .is_uninhabited =
             types::is_uninhabited(subject_.world, subject_.env, type_at(path), &owner),
         .is_fieldless = is_fieldless(subject_, type_at(path)),
         .has_default = field != nullptr && field->default_value != nullptr,
         .defined_at = field != nullptr ? field->field->span : Span{}});
    leaves.push_back(paths_.place_of(path));
    is_always_finished = is_always_finished && !history.is_skipped;
  }
  variable.some_path_writes_all = is_always_finished || some_path_writes_all(subject_, leaves);
  context_.hooks().flow.history(context_, variable);
}

}  // namespace fieldspec::flow
