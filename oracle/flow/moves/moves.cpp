// Definite initialisation: each use needs its place to hold a value on every path.
#include "oracle/flow/moves/moves.h"

#include <algorithm>
#include <map>

#include "oracle/base/world.h"
#include "oracle/flow/gradual/piecemeal.h"
#include "oracle/flow/init/writes.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/stable.h"
#include "oracle/types/terms.h"

namespace fieldspec::flow {
namespace {

// The length of the prefix of `place` that ends with its last dereference, or 0.
std::size_t past_last_deref(PlaceView place) {
  std::size_t length = place.steps.size();
  while (length > 0 && !is_deref(place.steps[length - 1])) --length;
  return length;
}

class MoveCheck {
 public:
  explicit MoveCheck(const Subject& subject)
      : subject_(subject),
        context_(subject.world.context()),
        flow_(subject, {}),
        has_error_(subject.body.locals.size()),
        is_reported_empty_(subject.body.locals.size()) {}

  std::vector<mir::Place> run() {
    // Only the values that are in fact built a field at a time need to be tracked so.
    if (context_.hooks().flow.initialises_by_field) {
      flow_.for_each([&](const Access& access, const InitState& state) {
        if (access.is(Access::Kind::kWrite)) check_partial_write(access, state);
      });
      if (!admitted_.empty()) flow_ = InitFlow(subject_, admitted_);
    }
    PiecemealCheck piecemeal(subject_, flow_);
    piecemeal_ = &piecemeal;
    flow_.for_each([&](const Access& access, const InitState& state) {
      const std::size_t faults = context_.fault_count();
      check(access, state);
      if (context_.fault_count() != faults) has_error_[access.place.local] = true;
    });
    report_moved_uses();
    for (mir::LocalId local = 0; local < has_error_.size(); ++local) {
      if (piecemeal.tracks(local) && !has_error_[local]) piecemeal.check_history(local);
    }
    std::vector<mir::Place> values;
    for (PathId path = 0; path < flow_.paths().size(); ++path) {
      if (flow_.paths()[path].is_piecemeal) values.push_back(flow_.paths().place_of(path));
    }
    return values;
  }

 private:
  using Kind = Access::Kind;
  using Moves = std::vector<const Access*>;

  // Of the uses that the same moves spoil, rustc reports one. A refused write is reported at once.
  struct MovedUse {
    PlaceView place;
    const Access* use;
  };

  // An index may select any element, so it needs them all.
  bool indexes_broken_array(const Access& access, const InitState& state) {
    const auto& steps = access.place.steps;
    const auto index =
        std::ranges::find(steps, mir::Projection::Kind::kIndex, &mir::Projection::kind);
    if (index == steps.end() || access.is(Kind::kDrop)) return false;
    const PlaceView array = access.place.prefix(static_cast<std::size_t>(index - steps.begin()));
    if (flow_.missing(state, array, false) || !flow_.missing(state, array, true)) return false;
    check_use(access, array, true, state);
    return true;
  }

  void check(const Access& access, const InitState& state) {
    if (indexes_broken_array(access, state)) return;
    switch (access.kind) {
      case Kind::kMove:
        check_move_out(subject_, access);
        [[fallthrough]];
      case Kind::kCopy:
      case Kind::kVariant:
      case Kind::kFakeRead:
        return check_use(access, access.place, true, state);
      case Kind::kBorrow:
        if (access.borrows_mutably()) check_mutability(subject_, flow_, access, state);
        if (access.borrow() == mir::BorrowKind::kFake) return;
        return check_use(access, access.place, true, state);
      case Kind::kLength:
        return check_use(access, access.place, false, state);
      case Kind::kWrite:
        return check_write(access, state);
      case Kind::kDead:
        if (piecemeal_->tracks(access.place.local)) piecemeal_->scope_ends(access, state);
        return;
      default:
        return;
    }
  }

  void check_write(const Access& write, const InitState& state) {
    if (const std::size_t length = past_last_deref(write.place)) {
      check_use(write, write.place.prefix(length - 1), false, state);
    }
    check_partial_write(write, state);
    if (piecemeal_->tracks(write.place.local) && piecemeal_->assigned(write, state)) return;
    check_mutability(subject_, flow_, write, state);
  }

  void check_use(const Access& use, PlaceView place, bool is_deep, const InitState& state) {
    const mir::Local& local = subject_.body.locals[place.local];
    const std::optional<PathId> missing = flow_.missing(state, place, is_deep);
    const bool is_piecemeal = piecemeal_->tracks(place.local);
    if (!missing) {
      if (local.variable == nullptr) return;
      if (is_piecemeal) piecemeal_->used(use, place, missing, state);
      context_.hold(stable::kInitDefinite, use.span);
      context_.hold(stable::kMoveUseAfter, use.span);
      return;
    }
    const Moves moves = flow_.moves_before(use, *missing);
    if (!is_news(place, moves)) return;
    if (!moves.empty()) {
      moved_uses_[moves] = {place, &use};
    } else if (is_piecemeal) {
      piecemeal_->used(use, place, missing, state);
    } else if (state.has(Fact::kWritten, *missing) ||
               !context_.hooks().flow.unassigned_use(
                   context_, {.span = use.span,
                              .type_name = types::to_string(local.type),
                              .is_fieldless = is_fieldless(subject_, local.type),
                              .is_closure_changing = use.closure != nullptr &&
                                                     use.borrows_mutably() && !place.is_local()})) {
      const std::string name = describe(subject_.body, place);
      Fault fault{.span = use.span,
                  .message = fmt::format("{} is used, but may not be initialised", name),
                  .labels = {{local.span, "declared here with no value"}},
                  .help = {"assign it on every path before this use"}};
      const mir::Place gap = flow_.paths().place_of(*missing);
      if (const std::optional<Span> branch = branch_that_skips(subject_, use, view_of(gap))) {
        fault.labels.push_back({*branch, "one branch from here skips the assignment"});
      }
      context_.fail(stable::kInitDefinite, std::move(fault));
    }
  }

  [[nodiscard]] bool is_repeat(PlaceView place, const Moves& moves) const {
    if (moves.empty()) return is_reported_empty_[place.local];
    const auto earlier = moved_uses_.find(moves);
    return earlier != moved_uses_.end() &&
           (earlier->second.use == nullptr || is_prefix(place, earlier->second.place));
  }

  // Whether an error about `place` would say something new. If so, it counts as reported.
  bool is_news(PlaceView place, const Moves& moves) {
    if (is_repeat(place, moves)) return false;
    has_error_[place.local] = true;
    if (moves.empty()) is_reported_empty_[place.local] = true;
    return true;
  }

  // The values around the written place that may not be there, outermost first.
  [[nodiscard]] std::vector<PlaceView> empty_containers(PlaceView place,
                                                        const InitState& state) const {
    const std::size_t first = past_last_deref(place);
    if (first > 0 && flow_.missing(state, place.prefix(first - 1), false)) return {};
    std::vector<PlaceView> containers;
    for (std::size_t length = first; length < place.steps.size(); ++length) {
      const PlaceView container = place.prefix(length);
      if (flow_.missing(state, container, false)) containers.push_back(container);
    }
    return containers;
  }

  void check_partial_write(const Access& write, const InitState& state) {
    const std::vector<PlaceView> containers = empty_containers(write.place, state);
    if (containers.empty()) return;
    const PlaceView whole = containers.front();
    const PathId path = flow_.paths().find(whole).path;
    const Moves moves = state.has(Fact::kMoved, path) ? flow_.moves_before(write, path) : Moves{};
    const bool refills_union =
        !moves.empty() && containers.size() == 1 && is_union(subject_.type_of(whole));
    if (refills_union || is_repeat(whole, moves)) return;
    PartialWrite view{write.span, name_of(subject_.body, whole).value_or("_"), !moves.empty(), {}};
    view.is_boxed = std::ranges::any_of(whole.steps, is_deref);
    view.emptied_at = moves.empty() ? subject_.body.locals[whole.local].span : moves.front()->span;
    for (const PlaceView container : containers) {
      view.containers.push_back(describe_container(subject_, subject_.type_of(container)));
    }
    if (context_.hooks().flow.partial_write(context_, view)) {
      admitted_.insert(admitted_.end(), containers.begin(), containers.end());
    } else if (is_news(whole, moves) && !moves.empty()) {
      moved_uses_[moves] = {whole, nullptr};
    }
  }

  void report_moved_uses() {
    for (const auto& [moves, moved] : moved_uses_) {
      if (moved.use == nullptr) continue;
      const std::string used = describe(subject_.body, moved.place);
      const std::string source = describe(subject_.body, moves.front()->place);
      Fault fault{.span = moved.use->span,
                  .message = fmt::format("{} is used after {} has been moved", used,
                                         used == source ? "it" : source)};
      for (const Access* move : moves) {
        fault.labels.push_back({move->span, move->point < moved.use->point
                                                ? "moved here"
                                                : "moved here, in an earlier turn of the loop"});
      }
      fault.help.emplace_back("borrow or clone the value where it is moved");
      context_.fail(stable::kMoveUseAfter, std::move(fault));
    }
  }

  const Subject& subject_;
  Context& context_;
  InitFlow flow_;
  PiecemealCheck* piecemeal_ = nullptr;
  std::vector<PlaceView> admitted_;
  std::vector<bool> has_error_;  // These two are by local.
  std::vector<bool> is_reported_empty_;
  std::map<Moves, MovedUse> moved_uses_;
};

}  // namespace

std::vector<mir::Place> check_moves(const Subject& subject) { return MoveCheck(subject).run(); }

}  // namespace fieldspec::flow
