// The obligations that wait on inference variables. Each is tried again only when one of its
// variables gets a value.
#include <algorithm>
#include <utility>

#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/types/queries.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {

// What mentions a lifetime of a binder around the type is checked only once that is instantiated.
std::vector<Predicate> well_formed_obligations(World& world, Ty type) {
  std::vector<Predicate> needs;
  const auto need_sized = [&](Ty part) {
    if (part->escaping == 0 && !is_trivially_sized(world, part))
      needs.push_back(make_sized(world, part));
  };
  if (type->is(TyKind::kArray) || type->is(TyKind::kSlice)) {
    need_sized(type->args[0]);
  } else if (type->is(TyKind::kTuple) && !type->args.empty()) {
    std::ranges::for_each(type->args.first(type->args.size() - 1), need_sized);
  } else if (type->is(TyKind::kDyn) && principal_of(type) != nullptr) {
    needs.push_back(type);
  } else if (type->is(TyKind::kAdt) || type->is(TyKind::kFnDef) || type->is(TyKind::kProjection)) {
    for (const Clause& clause : predicates_of(world, *type->def)) {
      const Predicate need = substitute(world, clause.predicate, type->args);
      if (need->escaping == 0) needs.push_back(need);
    }
  }
  return needs;
}

void Inference::require(Predicate predicate, Span span) { require({predicate, span}); }

void Inference::require(const Obligation& obligation) {
  const Predicate predicate = obligation.predicate;
  if (predicate->is(TyKind::kOutlives) && sink() == nullptr) return;
  if (predicate->is(TyKind::kImplements) && predicate->def->lang == "sized" &&
      is_trivially_sized(*world_, shallow(predicate->args[0]))) {
    return;
  }
  waiting_.push_back({obligation, waiting_.size()});
}

void Inference::require_trait(const Def& trait, Args args, Span span) {
  require(make(*world_, TyKind::kImplements, trait, args), span);
}

void Inference::require_bounds(const Def& def, Args args, Span span) {
  for (const Clause& clause : predicates_of(*world_, def)) {
    if (clause.predicate->is(TyKind::kOutlives) && sink() == nullptr) continue;
    require(instantiate(clause.predicate, args, span), span);
  }
}

void Inference::require_well_formed(Ty type, Span span) {
  any_part(resolve(type), [&](Ty part) {
    for (const Predicate need : well_formed_obligations(*world_, part)) {
      if (need->is(TyKind::kOutlives) && sink() == nullptr) continue;
      require(need->is(TyKind::kDyn) ? need : instantiate(need, {}, span), span);
    }
    return false;
  });
}

Ty Inference::normalise(Ty term, Span span, std::uint32_t depth) {
  return Solver(*this, {.predicate = nullptr, .span = span, .depth = depth}).normalise(term);
}

Ty Inference::instantiate(Ty term, Args args, Span span) {
  if (!args.empty()) term = substitute(*world_, term, args);
  return normalise(keeps_regions() ? term : erase_regions(*world_, term), span);
}

Answer Inference::evaluate(Predicate predicate, Span span) {
  return Solver(*this, {predicate, span}).evaluate();
}

Answer Inference::solve() {
  while (next_trail_ < trail_.size() || next_waiting_ < waiting_.size()) {
    if (next_trail_ < trail_.size()) {
      wake(trail_[next_trail_++].variable);
    } else {
      work_on(next_waiting_++);
    }
  }
  if (failures_.size() > floor_.failures) return Answer::kNo;
  return stalled_ > floor_.stalled ? Answer::kMaybe : Answer::kYes;
}

void Inference::work_on(std::size_t waiting) {
  const Obligation obligation = waiting_[waiting].obligation;
  enforce(kAnalysisStepsLimit, ++steps_, obligation.span);
  const Answer answer = Solver(*this, obligation).step();
  if (answer == Answer::kNo) add_failure(obligation);
  if (answer == Answer::kMaybe) stall(waiting, resolve(obligation.predicate));
}

void Inference::add_failure(const Obligation& obligation) {
  const Predicate predicate = resolve(obligation.predicate);
  const bool is_repeat = std::ranges::any_of(
      std::span(failures_).subspan(floor_.failures), [&](const Obligation& earlier) {
        return earlier.span == obligation.span && earlier.predicate == predicate;
      });
  if (!is_repeat) failures_.emplace_back(obligation).predicate = predicate;
}

void Inference::stall(std::size_t waiting, Predicate predicate) {
  waiting_[waiting].is_stalled = true;
  ++stalled_;
  any_part(predicate, [&](Ty part) {
    if (!part->is(TyKind::kVar)) return false;
    std::uint32_t& last = variables_[part->var_id()].last_watch;
    watches_.push_back({part->var_id(), static_cast<std::uint32_t>(waiting), last});
    last = static_cast<std::uint32_t>(watches_.size());
    return false;
  });
}

void Inference::wake(std::uint32_t variable) {
  const std::size_t first = woken_.size();
  for (std::uint32_t link = variables_[variable].last_watch; link > floor_.watches;
       link = watches_[link - 1].previous) {
    const std::uint32_t waiting = watches_[link - 1].waiting;
    if (std::exchange(waiting_[waiting].is_stalled, false)) woken_.push_back(waiting);
  }
  stalled_ -= woken_.size() - first;
  // The list runs from the newest, and the oldest must go first.
  for (std::size_t i = woken_.size(); i > first; --i) {
    waiting_.push_back(PendingObligation(waiting_[woken_[i - 1]]));
  }
}

std::vector<Obligation> Inference::pending() const {
  std::vector<const PendingObligation*> open;
  for (std::size_t i = 0; i < waiting_.size(); ++i) {
    if (waiting_[i].is_stalled || i >= next_waiting_) open.push_back(&waiting_[i]);
  }
  std::ranges::sort(open, {}, &PendingObligation::rank);
  std::vector<Obligation> obligations;
  obligations.reserve(open.size());
  for (const PendingObligation* waiting : open) obligations.push_back(waiting->obligation);
  return obligations;
}

std::vector<Predicate> Inference::pending_on(Ty variable) const {
  std::vector<const PendingObligation*> found;
  const auto add_watchers = [&](std::uint32_t index) {
    for (std::uint32_t link = variables_[index].last_watch; link > 0;
         link = watches_[link - 1].previous) {
      const PendingObligation& pending = waiting_[watches_[link - 1].waiting];
      if (pending.is_stalled) found.push_back(&pending);
    }
  };
  add_watchers(variable->var_id());
  // These may have become the same variable since the last `solve`.
  for (const Binding& binding : std::span(trail_).subspan(next_trail_))
    add_watchers(binding.variable);
  for (const PendingObligation& fresh : std::span(waiting_).subspan(next_waiting_))
    found.push_back(&fresh);
  std::ranges::sort(found, {}, &PendingObligation::rank);
  std::vector<Predicate> predicates;
  predicates.reserve(found.size());
  for (const PendingObligation* pending : found)
    predicates.push_back(pending->obligation.predicate);
  return predicates;
}

std::vector<Obligation> Inference::take_failures() {
  const std::size_t first = std::exchange(failures_taken_, failures_.size());
  return {failures_.begin() + static_cast<std::ptrdiff_t>(first), failures_.end()};
}

}  // namespace fieldspec::types
