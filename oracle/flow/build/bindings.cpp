// Variables: their storage, their drops, and how patterns give them values.
#include "oracle/flow/build/builder.h"

namespace fieldspec::flow::build {

LocalId Builder::local_of(const Variable& variable) {
  const auto [entry, is_new] = locals_.try_emplace(&variable);
  if (is_new) {
    entry->second =
        add_local({.type = variable.type, .span = variable.span, .variable = &variable});
  }
  return entry->second;
}

void Builder::begin_variables(const Pattern& pattern) {
  for_each_binding(pattern, [&](const Pattern& binding) {
    emit(Statement::Kind::kLive, {local_of(*binding.variable)}, binding.span);
  });
}

// The order of drops is that of the first alternative, whichever one matches.
void Builder::schedule_variables(const Pattern& pattern, ScopeId scope) {
  for_each_binding(pattern, [&](const Pattern& binding) {
    const LocalId local = local_of(*binding.variable);
    schedule(scope, local, Action::kEndStorage);
    schedule_drop(scope, local);
  });
}

// With no value to bind, the variables are simply taken as they are written.
void Builder::declare_unset(const Pattern& pattern, ScopeId scope) {
  if (pattern.kind == Pattern::Kind::kBinding) {
    const LocalId local = local_of(*pattern.variable);
    emit(Statement::Kind::kLive, {local}, pattern.span);
    schedule(scope, local, Action::kEndStorage);
    schedule_drop(scope, local);
  }
  annotate_unset(pattern, pattern.annotation);
  for (const Pattern* part : pattern.parts) {
    declare_unset(*part, scope);
    if (pattern.kind == Pattern::Kind::kOr) break;
  }
}

// The type that is written for a pattern holds for each variable that takes a part of the value.
void Builder::annotate(const Pattern& pattern, const Place& path, Ty written) {
  if (pattern.kind == Pattern::Kind::kBinding && pattern.mode == typed::BindingMode::kValue) {
    const LocalId local = local_of(*pattern.variable);
    body().locals[local].annotations.push_back({written, path.projections});
  }
  for (std::size_t part = 0; part < pattern.parts.size(); ++part) {
    annotate(*pattern.parts[part], part_place(pattern, part, path), written);
  }
}

void Builder::annotate_unset(const Pattern& pattern, Ty written) {
  if (written == nullptr) return;
  body().unplaced_types.emplace_back(written, pattern.span);
  annotate(pattern, {}, written);
}

void Builder::bind(const Binding& binding, mir::BorrowKind mutable_kind) {
  const Pattern& pattern = *binding.pattern;
  const mir::BorrowKind kind =
      pattern.mode == typed::BindingMode::kRef ? mir::BorrowKind::kShared : mutable_kind;
  emit({.span = pattern.span,
        .place = {local_of(*pattern.variable)},
        .value = pattern.mode == typed::BindingMode::kValue
                     ? use(consume(binding.place, pattern.span))
                     : borrow_of(binding.place, kind, pattern.span),
        .scrutinee = binding.scrutinee});
}

// Goes on with the variables bound by whichever way matched.
void Builder::bind_any(const Pattern& pattern, std::span<const Match> matches, ScopeId scope) {
  const BlockId bound = matches.size() > 1 ? add_block() : 0;
  for (const Match& match : matches) {
    resume(match.block);
    begin_variables(pattern);
    for (const Binding& binding : match.bindings) bind(binding);
    if (matches.size() > 1) jump(bound);
  }
  if (matches.size() > 1) resume(bound);
  schedule_variables(pattern, scope);
}

// Matches one pattern. With no `otherwise` it cannot fail.
void Builder::destructure(const Pattern& pattern, const Place& place, Span span, ScopeId scope,
                          std::optional<Exit> otherwise) {
  const BlockId failed = otherwise ? route_to(*otherwise) : add_block();
  if (otherwise) false_edge(failed);
  bind_any(pattern, find_matches(pattern, place, {.span = span, .has_guard = false}, failed),
           scope);
}

}  // namespace fieldspec::flow::build
