// Working on one goal, and evaluating a goal with all that it leads to.
#include "oracle/types/solver/solver.h"

#include <algorithm>
#include <unordered_map>

#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/specs/stable.h"
#include "oracle/types/const_traits.h"
#include "oracle/types/queries.h"
#include "oracle/types/solver/region_summary.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

// What cannot depend on an environment's clauses is filed under the empty one of its mode. A
// variable in a key has no value, so the answer is the same in whichever inference it is asked.
struct EvaluationCache {
  using Key = std::pair<const ParamEnv*, Ty>;
  struct Hash {
    std::size_t operator()(const Key& key) const {
      return (std::hash<const void*>()(key.first) * 31) + std::hash<const void*>()(key.second);
    }
  };
  std::unordered_map<Key, CachedResult, Hash> known;
};

bool is_coinductive(Predicate goal) {
  return goal->is(TyKind::kImplements) && (is_auto_trait(*goal->def) || goal->def->lang == "sized");
}

// Whether `term` is `pattern` with something in place of its variables.
bool is_instance_of(Ty term, Ty pattern) {
  if (term == pattern || pattern->is(TyKind::kVar)) return true;
  return term->kind == pattern->kind && term->def == pattern->def && !term->args.empty() &&
         std::ranges::equal(term->args, pattern->args, is_instance_of);
}

}  // namespace

RegionEraser::RegionEraser(World& world) : erased_(common(world).erased) {}

Obligation Solver::nested(Predicate predicate) const {
  return {predicate, cause_.span, cause_.root != nullptr ? cause_.root : cause_.predicate,
          cause_.depth + 1, cause_.parent};
}

// Open lifetimes stay, as they are to be bound again.
Ty Solver::without_regions(Ty term) {
  if (inference_.keeps_regions() || !term->has(Term::kFreeRegions)) return term;
  return map_regions(world_, term,
                     [&](Ty region) { return region->is_open ? region : common(world_).erased; });
}

Ty Solver::instantiate(Ty term, Args args) {
  return Solver(inference_, nested(cause_.predicate))
      .normalise(without_regions(substitute(world_, term, args)));
}

Predicate Solver::open_goal(Predicate predicate) {
  RegionSink* sink = inference_.sink();
  const Predicate open = types::instantiate(world_, predicate, [&](Ty) {
    return sink != nullptr ? sink->fresh_placeholder() : common(world_).erased;
  });
  // A projection under the binder may have been left as it was.
  return open == predicate ? open : inference_.resolve(normalise(open));
}

void Solver::overflow() {
  const Predicate first = cause_.root != nullptr ? cause_.root : cause_.predicate;
  if (first == nullptr || !any_part(inference_.resolve(first), [&](Ty part) {
        return inference_.var_kind(part) == VarKind::kGeneral;
      })) {
    world_.context().fail(stable::kTraitBounds, cause_.span, kSolverOverflow,
                          "a requirement leads to others without end");
  }
  unsupported(cause_.span, "a requirement that leads to others without end");
}

CachedResult* Solver::cached(Ty goal) {
  const ParamEnv* env = &inference_.env();
  if (env->mode == ParamEnv::Mode::kCoherence) return nullptr;
  const bool is_global = !goal->has(Term::kParams) && !env->has_global_clauses;
  if (is_global && env->mode == ParamEnv::Mode::kChecking) env = &empty_env(world_);
  const bool is_kept = is_global && !goal->has(Term::kUserDefs) && !goal->has(Term::kVars);
  return &(is_kept ? world_.kept<EvaluationCache>() : world_.scratch<EvaluationCache>())
              .known[{env, goal}];
}

Answer Solver::step() {
  world_.guard_stack(cause_.span);
  if (cause_.depth > kRecursionLimit) overflow();
  const Predicate predicate = inference_.resolve(cause_.predicate);
  if (predicate->is(TyKind::kDyn)) {
    const Ty principal = principal_of(predicate);
    return principal == nullptr || is_dyn_compatible(world_, *principal->def) ? Answer::kYes
                                                                              : Answer::kNo;
  }
  if (predicate->is(TyKind::kProjects)) return step_projects(predicate);
  if (predicate->has(Term::kErrors)) return Answer::kYes;
  if (predicate->is(TyKind::kOutlives)) {
    if (inference_.sink() == nullptr) return Answer::kYes;
    if (predicate->has(Term::kVars)) return Answer::kMaybe;
    const Predicate goal = open_goal(predicate);
    inference_.sink()->outlives(goal->args[0], goal->args[1]);
    return Answer::kYes;
  }
  if (inference_.var_kind(predicate->args[0]) == VarKind::kGeneral) return Answer::kMaybe;
  const bool is_closed = !predicate->has(Term::kVars);
  const bool has_regions =
      (predicate->contains & (Term::kFreeRegions | Term::kBoundRegions | Term::kParams)) != 0;
  if (is_closed && (inference_.sink() == nullptr || !has_regions) && evaluate() == Answer::kYes) {
    return Answer::kYes;
  }
  if (!is_coinductive(predicate) && replay_demands(inference_, predicate, cause_) != nullptr)
    return Answer::kYes;
  // One that is known to fail is followed again, to find the condition that is to blame.
  const bool is_failing = is_closed && inference_.sink() == nullptr;
  return is_failing && !is_coinductive(predicate) ? step_trait(predicate) : step_once(predicate);
}

// Reduces a goal to its conditions, unless that has been done before.
Answer Solver::step_once(Predicate goal) {
  ObligationCache& cache = inference_.cache_;
  // Each round of a recursive type has new lifetimes.
  const bool may_recur = is_coinductive(goal);
  const Ty key = may_recur ? erase_regions(world_, goal) : goal;
  const ObligationCache::Id parent = cause_.parent;
  const ObligationCache::Id known = cache.find(key);
  if (known > inference_.floor_.cache.entries) {
    const bool is_cycle = cache.leads_to(known, parent);
    if (is_cycle && !may_recur) overflow();
    if (is_cycle || (cause_.depth > 0 ? cache.value(known) == goal : !may_recur)) {
      cache.add_edge(parent, known);
      return Answer::kYes;
    }
  }
  const std::size_t first = inference_.waiting_.size();
  const Answer answer = step_trait(goal);
  if (answer != Answer::kYes) return answer;
  const ObligationCache::Id id = cache.add(key, goal);
  cache.add_edge(parent, id);
  for (auto& condition : std::span(inference_.waiting_).subspan(first)) {
    condition.obligation.parent = id;
  }
  return answer;
}

Answer Solver::step_trait(Predicate goal) {
  goal = open_goal(goal);
  if (goal->has(Term::kErrors)) return Answer::kYes;
  if (is_const_bound(goal)) return step_const(goal);
  Selection selection = select(goal);
  return selection.answer == Answer::kYes ? confirm(goal, selection.source) : selection.answer;
}

Answer Solver::evaluate() {
  world_.guard_stack(cause_.span);
  enforce(kAnalysisStepsLimit, ++inference_.steps_, cause_.span);
  const Predicate goal = erase_regions(world_, inference_.resolve(cause_.predicate));
  if (goal->has(Term::kErrors) || goal->is(TyKind::kOutlives)) return Answer::kYes;
  CachedResult* result = cached(goal);
  if (result != nullptr && result->answer) return *result->answer;
  if (const std::optional<Answer> answer = cycle_answer(goal)) return *answer;
  if (cause_.depth > kRecursionLimit) overflow();
  const Answer answer = evaluate_uncached(goal);
  if (inference_.cycle_head_ >= inference_.stack_.size()) inference_.cycle_head_ = SIZE_MAX;
  const bool is_final = answer != Answer::kMaybe || goal->has(Term::kVars);
  if (result != nullptr && is_final && inference_.cycle_head_ == SIZE_MAX) result->answer = answer;
  return answer;
}

Answer Solver::evaluate_uncached(Predicate goal) {
  const Frame frame(inference_, goal);
  return inference_.probe([&] {
    const std::size_t first = inference_.waiting_.size();
    const Answer answer = goal->is(TyKind::kImplements) ? step_trait(goal) : step();
    return answer == Answer::kNo ? answer : std::min(answer, evaluate_since(first));
  });
}

// A goal that leads to itself holds only among auto traits. One that leads to a more particular
// form of itself could go on for ever.
std::optional<Answer> Solver::cycle_answer(Predicate goal) {
  const std::vector<Predicate>& stack = inference_.stack_;
  for (std::size_t i = 0; i < stack.size(); ++i) {
    if (stack[i] != goal && !(goal->has(Term::kVars) && is_instance_of(goal, stack[i]))) continue;
    inference_.cycle_head_ = std::min(inference_.cycle_head_, i);
    const bool holds =
        stack[i] == goal && std::ranges::all_of(std::span(stack).subspan(i), is_coinductive);
    return holds ? Answer::kYes : Answer::kMaybe;
  }
  return std::nullopt;
}

// Within a probe. Only projections teach the later obligations anything.
Answer Solver::evaluate_since(std::size_t first) {
  Answer answer = Answer::kYes;
  std::vector<Obligation> bounds;
  std::vector<Obligation> stalled;
  for (std::size_t i = first; i < inference_.waiting_.size() && answer != Answer::kNo; ++i) {
    const Obligation obligation = inference_.waiting_[i].obligation;
    if (obligation.predicate->is(TyKind::kProjects)) {
      // The value of one projection may be what an earlier one waits for.
      stalled.push_back(obligation);
      for (std::size_t before = SIZE_MAX; stalled.size() < before && answer != Answer::kNo;) {
        before = stalled.size();
        std::erase_if(stalled, [&](const Obligation& projection) {
          const Answer own = Solver(inference_, projection).step();
          if (own == Answer::kNo) answer = own;
          return own != Answer::kMaybe;
        });
      }
    } else if (obligation.predicate->has(Term::kVars) &&
               inference_.resolve(obligation.predicate)->has(Term::kVars)) {
      bounds.push_back(obligation);
    } else {
      answer = std::min(answer, Solver(inference_, obligation).evaluate());
    }
  }
  if (!stalled.empty()) answer = std::min(answer, Answer::kMaybe);
  for (std::size_t i = 0; i < bounds.size() && answer != Answer::kNo; ++i) {
    answer = std::min(answer, Solver(inference_, bounds[i]).evaluate());
  }
  return answer;
}

}  // namespace fieldspec::types
