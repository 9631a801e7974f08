// Which places may be assigned or borrowed mutably.
#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/flow/init/writes.h"
#include "oracle/flow/moves/moves.h"
#include "oracle/specs/stable.h"

namespace fieldspec::flow {
namespace {

constexpr const char* kNotDeclared = "its variable is not declared `mut`";

// Why the place cannot be changed, or null. Where `needs_only_uniqueness`, as on the way to a
// `&mut`, it does not matter whether a variable is declared `mut`.
const char* why_immutable(const mir::Body& body, PlaceView place, bool needs_only_uniqueness) {
  if (place.is_local()) {
    const typed::Variable* variable = body.locals[place.local].variable;
    return variable == nullptr || variable->is_mut || needs_only_uniqueness ? nullptr
                                                                            : kNotDeclared;
  }
  if (const typed::Capture* capture = capture_at(body, place)) {
    if (!capture->is_mut && !needs_only_uniqueness) return kNotDeclared;
    const Ty closure = body.locals[1].type;
    if (closure->is(TyKind::kRef) && !closure->is_mut) return "a `Fn` closure has captured it";
    needs_only_uniqueness = true;
  }
  const Ty base = type_of(body, place.base());
  if (!is_deref(place.steps.back()) || is_box(base)) {
    return why_immutable(body, place.base(), needs_only_uniqueness);
  }
  if (base->is(TyKind::kPointer)) return base->is_mut ? nullptr : "it is behind a `*const` pointer";
  if (base->is_mut) return why_immutable(body, place.base(), true);
  if (place.steps.size() == 1 && body.locals[place.local].static_def != nullptr) {
    return "it is in an immutable static";
  }
  return "it is behind a `&` reference";
}

// Several mutable borrows of one variable that lacks `mut` are one error, at its declaration.
std::optional<Span> place_of_error(const Subject& subject, const Access& borrow) {
  for (const Access* other : subject.accesses_of(borrow.place.local)) {
    if (other == &borrow || !other->borrows_mutably() || other->closure != nullptr ||
        why_immutable(subject.body, other->place, false) != kNotDeclared) {
      continue;
    }
    if (other < &borrow) return std::nullopt;
    return subject.body.locals[borrow.place.local].span;
  }
  return borrow.span;
}

void check_reassignment(const Subject& subject, const Access& write, bool was_written) {
  const mir::Local& local = subject.body.locals[write.place.local];
  if (local.variable == nullptr || local.variable->is_mut || !write.replaces()) return;
  Context& context = subject.world.context();
  if (!was_written) {
    context.hold(stable::kAssignOnce, write.span);
    return;
  }
  const Symbol name = local.variable->name;
  context.fail(stable::kAssignOnce,
               {.span = write.span,
                .message = fmt::format("`{}` is assigned again, but is not declared `mut`", name),
                .labels = {{first_write(subject, write.place), "the first assignment"}},
                .help = {fmt::format("declare it as `mut {}`", name)}});
}

}  // namespace

void check_mutability(const Subject& subject, const InitFlow& flow, const Access& access,
                      const InitState& state) {
  const bool is_write = access.is(Access::Kind::kWrite);
  const PathId root = flow.paths().root(access.place.local);
  const bool was_written =
      flow.paths()[root].has_piecemeal_part
          ? flow.first_with(state, Fact::kWritten, flow.paths().find(access.place).path).has_value()
          : state.has(Fact::kWritten, root);
  if (is_write && access.place.is_local()) return check_reassignment(subject, access, was_written);
  // What was never initialised has an error of its own.
  if (!was_written) return;
  Context& context = subject.world.context();
  // The closure's own body answers for what it does to a variable that is not `mut`.
  const bool needs_only_uniqueness =
      !is_write && (access.borrow() == mir::BorrowKind::kUnique || access.closure != nullptr);
  const char* reason = why_immutable(subject.body, access.place, needs_only_uniqueness);
  if (reason == nullptr) {
    context.hold(stable::kMutablePlace, access.span);
    return;
  }
  const bool is_by_declaration = !is_write && reason == kNotDeclared &&
                                 subject.body.locals[access.place.local].variable != nullptr;
  const std::optional<Span> span =
      is_by_declaration ? place_of_error(subject, access) : access.span;
  if (!span) return;
  Fault fault{*span, is_write ? kAssignedImmutable : kBorrowedImmutable,
              fmt::format("{} cannot be {}, since {}", describe(subject.body, access.place),
                          is_write ? "assigned" : "borrowed mutably", reason)};
  const mir::Local& local = subject.body.locals[access.place.local];
  if (reason == kNotDeclared && local.variable != nullptr) {
    if (local.span != *span) fault.labels.push_back({local.span, "declared here"});
    fault.help.push_back(fmt::format("declare it as `mut {}`", local.variable->name));
  }
  context.fail(stable::kMutablePlace, std::move(fault));
}

}  // namespace fieldspec::flow
