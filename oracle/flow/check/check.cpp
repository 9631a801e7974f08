// Takes a body, and the closures in it, through the checks of control flow.
#include <unordered_map>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/flow/borrows/loans.h"
#include "oracle/flow/constness.h"
#include "oracle/flow/flow.h"
#include "oracle/flow/gradual/siblings.h"
#include "oracle/flow/init/writes.h"
#include "oracle/flow/moves/moves.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/stable.h"

namespace fieldspec::flow {
namespace {

struct CheckedBodies {
  struct Outcome {
    bool is_valid = true;
    std::optional<Unsupported> gap;
  };
  std::unordered_map<const Def*, Outcome> outcomes;
  std::unordered_map<const mir::Body*, std::vector<PiecemealValue>> piecemeal;
};

PiecemealValue piecemeal_value_at(const mir::Place& place) {
  PiecemealValue value{place.local, {}};
  for (const mir::Projection& step : place.projections) {
    value.path.push_back(is_deref(step) ? PiecemealValue::kBoxed : step.index);
  }
  return value;
}

bool check_constness(const Subject& subject, const Def& item) {
  if (!is_const_context(subject.body)) return true;
  Context& context = subject.world.context();
  const std::vector<Fault> faults = find_non_constant(subject);
  const typed::Closure* block = subject.body.closure;
  const Span span = (block != nullptr ? block->value : subject.body.typed->value)->span;
  if (item.kind == DefKind::kFieldDefault) {
    context.hooks().default_constness(context, span, faults);
  } else {
    context.require_none(stable::kConstExpression, span, faults);
  }
  return faults.empty();
}

void check_loans(const Subject& subject, Typing& typing, Regions& regions,
                 std::span<PiecemealValue> piecemeal) {
  const std::vector<Loan> loans = loans_of(subject, typing);
  if (loans.empty()) return;
  compute_liveness(subject, typing, regions, loans, piecemeal);
  std::vector<Conflict> conflicts = find_conflicts(subject, regions, loans);
  if (!piecemeal.empty())
    settle_sibling_borrows(subject, typing, regions, loans, piecemeal, conflicts);
  report_conflicts(subject, typing, regions, conflicts);
  if (!conflicts.empty()) return;
  for (const Loan& loan : loans) {
    subject.world.context().hold(stable::kBorrowConflict, loan.borrow->span);
    subject.world.context().hold(stable::kBorrowOutlives, loan.borrow->span);
  }
}

// Returns what the graph, if it is a closure's, needs of its creator.
std::vector<Requirement> check_graph(World& world, const mir::Body& graph, const Def& item,
                                     const Requirements& of_closures) {
  const Subject subject(world, graph, item);
  if (!check_constness(subject, item)) return {};
  const std::vector<mir::Place> built_by_field = check_moves(subject);
  Regions regions(world, item);
  Typing typing(subject, regions, of_closures);
  std::vector<PiecemealValue> piecemeal;
  for (const mir::Place& place : built_by_field) {
    typing.require_bounds_of(view_of(place), first_write(subject, view_of(place)));
    piecemeal.push_back(piecemeal_value_at(place));
  }
  std::vector<Requirement> requirements = check_lifetimes(regions, typing.interface, item.span);
  check_loans(subject, typing, regions, piecemeal);
  if (!piecemeal.empty()) world.scratch<CheckedBodies>().piecemeal[&graph] = std::move(piecemeal);
  return requirements;
}

bool check_graphs(World& world, const Def& owner) {
  const mir::Body* graph = graph_of(world, owner);
  if (graph == nullptr) return false;
  const std::size_t faults = world.context().fault_count();
  Requirements requirements;
  for (const typed::Closure* closure : graph->typed->closures) {
    requirements[closure->def] =
        check_graph(world, *graph_of(world, *closure->def), owner, requirements);
  }
  check_graph(world, *graph, owner, requirements);
  return world.context().fault_count() == faults;
}

}  // namespace

bool check_body(World& world, const Def& owner) {
  if (owner.crate->is_std) return graph_of(world, owner) != nullptr;
  if (owner.kind == DefKind::kClosure || owner.kind == DefKind::kConstBlock) {
    const mir::Body* graph = graph_of(world, owner);
    return graph != nullptr && check_body(world, *graph->typed->owner);
  }
  const auto [entry, is_new] = world.scratch<CheckedBodies>().outcomes.try_emplace(&owner);
  CheckedBodies::Outcome& outcome = entry->second;
  if (outcome.gap) throw Unsupported(*outcome.gap);
  if (!is_new) return outcome.is_valid;
  try {
    outcome.is_valid = check_graphs(world, owner);
  } catch (const Unsupported& gap) {
    outcome.gap = gap;
    throw;
  }
  return outcome.is_valid;
}

std::span<const PiecemealValue> piecemeal_values(World& world, const mir::Body& body) {
  const auto& all = world.scratch<CheckedBodies>().piecemeal;
  const auto found = all.find(&body);
  if (found == all.end()) return {};
  return found->second;
}

}  // namespace fieldspec::flow
