// How the errors of values that are built a field at a time are worded. Whether there is an error
// is never decided here.
#pragma once

#include <fmt/format.h>

#include <string>

#include "oracle/specs/flow_hooks.h"

namespace fieldspec::messages {

inline Fault partial_write(const PartialWrite& write) {
  return {.span = write.span,
          .kind = write.was_moved ? kUseAfterMove : kUninitialised,
          .message = fmt::format("assignment to a part of `{}`, which {}", write.whole,
                                 write.was_moved ? "has been moved" : "is not initialised"),
          .labels = {{write.emptied_at, write.was_moved ? "moved here" : "declared here"}},
          .help = {fmt::format("assign a whole value to `{}` first", write.whole)}};
}

inline Fault unfit_type(const PartialWrite& write, const PartialWrite::Container& type,
                        const char* reason) {
  Fault fault = partial_write(write);
  fault.message = fmt::format("`{}` cannot be initialised piecemeal, since `{}` {}", write.whole,
                              type.type_name, reason);
  fault.labels.insert(fault.labels.begin(), {type.defined_at, "the type is defined here"});
  return fault;
}

inline Fault assigned_again(const PiecemealAssignment& assignment) {
  return {.span = assignment.span,
          .message = fmt::format("`{}` is assigned again, but `{}` is not declared `mut`",
                                 assignment.place, assignment.variable),
          .labels = {{assignment.earlier_write, "the first assignment"},
                     {assignment.declared_at, "declared here"}},
          .help = {fmt::format("declare it as `mut {}`", assignment.variable)}};
}

inline Fault unfinished(const PiecemealUse& use) {
  const PiecemealUse::Gap& gap = *use.missing;
  const std::string part = gap.place == use.place ? "" : fmt::format("`{}` ", gap.place);
  return {.span = use.span,
          .message = fmt::format("`{}` is used, but {}may not be initialised", use.place, part),
          .labels = {{gap.skipped_at.value_or(gap.defined_at),
                      gap.skipped_at ? fmt::format("one branch from here skips `{}`", gap.place)
                                     : fmt::format("`{}` is declared here", gap.place)}},
          .help = {fmt::format("assign `{}` on every path before this use", gap.place)}};
}

inline Fault immovable(const PiecemealUse& use) {
  return {.span = use.span,
          .message = fmt::format("`{}` cannot be moved, since one of its fields borrows another",
                                 use.place),
          .labels = {{*use.moves_self_borrow, "the borrow"}},
          .help = {fmt::format("borrow it as `&{}` instead", use.place)}};
}

inline Fault never_written(const VariableHistory& variable, const VariableHistory::Field& field) {
  std::string help = fmt::format("assign `{}` too{}", field.place,
                                 field.has_default ? "; a default does not stand in for that" : "");
  if (field.is_uninhabited) help = "no value of this type can be built; use separate variables";
  if (!field.is_visible) help = "add `pub` to the field and assign it, or use a constructor";
  return {.span = variable.span,
          .message = fmt::format("`{}` is never initialised{}", field.place,
                                 field.is_visible ? "" : ", and is private"),
          .labels = {{field.defined_at, "the field is defined here"},
                     {variable.first_write, "built a field at a time from here"}},
          .help = {help}};
}

}  // namespace fieldspec::messages
