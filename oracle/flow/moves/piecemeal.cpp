// Turns the state of piecemeal variables into the views that the spec's hooks take.
#include "oracle/flow/moves/piecemeal.h"

#include "oracle/base/world.h"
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
  return {Kind::kStruct, adt.shape == ast::Shape::kTuple,
          types::has_destructor(subject.world, type),
          is_non_exhaustive && adt.crate != subject.body.owner->crate, name};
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

void PiecemealCheck::note_if_unfinished(mir::LocalId local, const InitState& state) const {
  const PathId root = paths_.root(local);
  const mir::Local& variable = subject_.body.locals[local];
  if (subject_.needs_drop(variable.type) && flow_.first_with(state, Fact::kUnwritten, root) &&
      flow_.first_with(state, Fact::kWritten, root)) {
    context_.hooks().flow.piecemeal.dropped_in_part(context_, variable.span);
  }
}

bool PiecemealCheck::assigned(const Access& write, const InitState& state) {
  const auto [path, is_exact] = paths_.find(write.place);
  if (!is_exact) return false;
  const typed::Variable* variable = subject_.body.locals[write.place.local].variable;
  if (variable == nullptr || !write.replaces()) return false;
  // Working out the value may panic.
  note_if_unfinished(write.place.local, state);
  context_.hooks().flow.piecemeal.assigned(
      context_, {.span = write.span,
                 .place = name(path),
                 .variable = std::string(variable->name.text()),
                 .is_mutable = variable->is_mut,
                 .was_written = flow_.first_with(state, Fact::kWritten, path).has_value(),
                 .was_moved = flow_.first_with(state, Fact::kMoved, path).has_value()});
  return true;
}

void PiecemealCheck::used(const Access& use, PlaceView place, std::optional<PathId> missing,
                          const InitState& state) {
  const auto [path, is_exact] = paths_.find(place);
  for (PathId part = path; part < paths_[path].end; ++part) history_[part].is_needed = true;
  const bool is_rest_empty =
      flow_.first_with(state, Fact::kEmpty, paths_.root(place.local)).has_value();
  context_.hooks().flow.piecemeal.used(
      context_, {.span = use.span,
                 .place = name(path),
                 .is_whole = is_exact && paths_[path].is_piecemeal,
                 .rest_is_initialised = !is_rest_empty,
                 .missing = missing ? std::optional(name(*missing)) : std::nullopt});
}

void PiecemealCheck::scope_ends(const Access& end, const InitState& state) {
  const PathId root = paths_.root(end.place.local);
  for (PathId part = root; part < paths_[root].end; ++part) {
    if (state.has(Fact::kUnwritten, part)) history_[part].is_skipped = true;
  }
  note_if_unfinished(end.place.local, state);
}

void PiecemealCheck::check_history(mir::LocalId local) const {
  using Written = FieldHistory::Written;
  const PathId root = paths_.root(local);
  const Def& owner = *subject_.body.owner;
  for (PathId path = root + 1; path < paths_[root].end; ++path) {
    if (paths_[path].is_piecemeal || !paths_[paths_[path].parent].is_piecemeal) continue;
    const mir::Projection& step = paths_[path].step;
    const Def* field = step.variant != nullptr ? step.variant->fields[step.index] : nullptr;
    const History& history = history_[path];
    const Written if_written = history.is_skipped ? Written::kOnSomePaths : Written::kOnEveryPath;
    const bool is_needed = std::ranges::any_of(
        std::span(history_).subspan(path, paths_[path].end - path), &History::is_needed);
    context_.hooks().flow.piecemeal.field_history(
        context_,
        {.span = subject_.body.locals[local].span,
         .place = name(path),
         .written = history.is_written || subject_.is_param(local) ? if_written : Written::kNever,
         .is_needed = is_needed,
         .is_visible = field == nullptr || resolve::is_visible(*field, owner),
         .is_uninhabited = types::is_uninhabited(subject_.world, subject_.env, step.type, &owner),
         .has_default = field != nullptr && field->default_value != nullptr});
  }
}

}  // namespace fieldspec::flow
