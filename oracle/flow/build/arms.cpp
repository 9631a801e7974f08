// `match`: its arms are tried in turn, and a guard may look at what they bind but not change it.
#include <set>

#include "oracle/base/world.h"
#include "oracle/flow/build/builder.h"
#include "oracle/resolve/def.h"
#include "oracle/types/terms.h"

namespace fieldspec::flow::build {
namespace {

// A set of places that start at the same local, in the order in which they were added.
class PlaceSet {
 public:
  void add(const Place& place) {
    std::vector<std::uint32_t> key;
    for (const Projection& step : place.projections) {
      key.insert(key.end(),
                 {static_cast<std::uint32_t>(step.kind), step.index, step.trailing,
                  step.variant != nullptr ? step.variant->index : 0, step.from_end ? 1U : 0U});
    }
    if (keys_.insert(std::move(key)).second) places_.push_back(place);
  }

  // Adds each pointer through which `place` is reached.
  void add_pointers(Place place) {
    while (!place.projections.empty()) {
      const bool is_deref = place.projections.back().kind == Projection::Kind::kDeref;
      place.projections.pop_back();
      if (is_deref) add(place);
    }
  }

  std::vector<Place> take() && { return std::move(places_); }

 private:
  std::set<std::vector<std::uint32_t>> keys_;
  std::vector<Place> places_;
};

}  // namespace

void Builder::match(const Expr& expr, LocalId destination) {
  const Span span = expr.scrutinee()->span;
  std::vector<const Pattern*> patterns;
  for (const typed::Arm& arm : expr.arms) patterns.push_back(arm.pattern);
  const Place scrutinee = scrutinee_place(*expr.scrutinee(), patterns);
  std::optional<std::vector<Place>> fake_borrowed;
  const BlockId end = add_block();
  for (const typed::Arm& arm : expr.arms) {
    const BlockId next = add_block();
    const BlockId start = current();
    const bool has_guard = arm.guard != nullptr;
    std::vector<Match> matches = find_matches(*arm.pattern, scrutinee, {span, has_guard}, next);
    // The arms after one that always matches are checked all the same.
    if (matches.front().block == start && &arm != &expr.arms.back()) {
      resume(start);
      false_edge(next);
      matches.front().block = current();
    }
    with_temporaries(arm.body->span, [&] {
      if (has_guard) {
        if (!fake_borrowed) fake_borrowed = fake_borrowed_places(expr, scrutinee);
        guarded(arm, matches, *fake_borrowed, temporary_scope_);
      } else {
        bind_any(*arm.pattern, matches, temporary_scope_);
      }
      evaluate_alone(*arm.body, destination);
    });
    jump(end);
    resume(next);
  }
  resume(end);
}

// The guard is built once. Where the pattern can match in several ways, a local tells which did.
void Builder::guarded(const typed::Arm& arm, std::span<const Match> matches,
                      std::span<const Place> fake_borrowed, ScopeId scope) {
  const Span span = arm.guard->span;
  const Ty usize = types::common(world_).usize;
  const bool has_choice = matches.size() > 1;
  const LocalId way = has_choice ? add_local({.type = usize, .span = span, .is_operand = true}) : 0;
  std::vector<LocalId> borrows;
  for_each_binding(*arm.pattern, [&](const Pattern& binding) {
    borrows.push_back(add_local({.type = types::make_ref(world_, binding.variable->type, false),
                                 .span = binding.span,
                                 .variable = binding.variable,
                                 .is_guard_borrow = true}));
    guard_borrows_[binding.variable] = borrows.back();
  });

  const BlockId guard = add_block();
  std::vector<BlockId> passed;
  std::vector<BlockId> failed;
  for (const Match& match : matches) {
    resume(match.block);
    begin_variables(*arm.pattern);
    for (const Binding& binding : match.bindings) bind_for_guard(binding);
    if (has_choice) {
      emit(Statement::Kind::kLive, {way}, span);
      assign(way, use(literal(usize, passed.size(), span)), span);
    }
    jump(guard);
    passed.push_back(add_block());
    failed.push_back(match.otherwise);
  }
  schedule_variables(*arm.pattern, scope);
  for (const LocalId borrow : borrows) schedule(scope, borrow, Action::kEndStorage);

  const Exit refused = {add_block(), scope};
  resume(refused.block);
  dispatch(way, std::move(failed), span);

  resume(guard);
  run_guard(*arm.guard, fake_borrowed, refused);
  for_each_binding(*arm.pattern, [&](const Pattern& binding) {
    if (binding.mode == typed::BindingMode::kValue) {
      emit(Statement::Kind::kFakeRead, {guard_borrows_.at(binding.variable)}, span);
    }
    guard_borrows_.erase(binding.variable);
  });
  dispatch(way, passed, span);

  const BlockId bound = add_block();
  for (std::size_t index = 0; index < matches.size(); ++index) {
    resume(passed[index]);
    for (const Binding& binding : matches[index].bindings) {
      if (binding.pattern->mode == typed::BindingMode::kValue) bind(binding);
    }
    jump(bound);
  }
  resume(bound);
}

// Nothing moves until the guard has passed: it sees each variable through a shared borrow.
void Builder::bind_for_guard(const Binding& binding) {
  const Pattern& pattern = *binding.pattern;
  Place seen = binding.place;
  if (pattern.mode != typed::BindingMode::kValue) {
    bind(binding, mir::BorrowKind::kTwoPhase);
    seen = {local_of(*pattern.variable)};
  }
  const LocalId borrow = guard_borrows_.at(pattern.variable);
  emit(Statement::Kind::kLive, {borrow}, pattern.span);
  assign(borrow, borrow_of(std::move(seen), mir::BorrowKind::kShared, pattern.span), pattern.span);
}

void Builder::run_guard(const Expr& guard, std::span<const Place> fake_borrowed, Exit otherwise) {
  std::vector<Place> borrows;
  for (const Place& tested : fake_borrowed) {
    borrows.push_back(
        as_temporary(borrow_of(tested, mir::BorrowKind::kFake, guard.span), guard.span).place);
  }
  condition(guard, otherwise);
  for (const Place& borrow : borrows) emit(Statement::Kind::kFakeRead, borrow, guard.span);
}

void Builder::dispatch(LocalId way, std::vector<BlockId> targets, Span span) {
  if (targets.size() == 1) return jump(targets.front());
  std::vector<u128> values;
  for (std::size_t value = 0; value + 1 < targets.size(); ++value) values.push_back(value);
  terminate({mir::Terminator::Kind::kSwitch, span, {way}, std::move(values), std::move(targets)});
}

// What the arms test, and the pointers through which they test or bind.
std::vector<Place> Builder::fake_borrowed_places(const Expr& expr, const Place& scrutinee) {
  PlaceSet places;
  std::vector<Binding> pending;
  for (const typed::Arm& arm : expr.arms) pending.push_back({arm.pattern, scrutinee});
  while (!pending.empty()) {
    const Pattern& pattern = expanded(*pending.back().pattern);
    const Place at = std::move(pending.back().place);
    pending.pop_back();
    if (!is_outside(at) && (is_tested(pattern) || pattern.kind == Pattern::Kind::kBinding)) {
      if (is_tested(pattern)) places.add(at);
      places.add_pointers(at);
    }
    for (std::size_t part = 0; part < pattern.parts.size(); ++part) {
      pending.push_back({pattern.parts[part], part_place(pattern, part, at)});
    }
  }
  return std::move(places).take();
}

}  // namespace fieldspec::flow::build
