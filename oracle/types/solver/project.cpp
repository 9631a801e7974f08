// Normalisation: finding the values of associated types.
#include <algorithm>

#include "oracle/base/world.h"
#include "oracle/types/impls.h"
#include "oracle/types/queries.h"
#include "oracle/types/solver/region_summary.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

Ty alias_in(World& world, Predicate projects) {
  return make(world, TyKind::kProjection, *projects->def,
              projects->args.first(projects->args.size() - 1));
}

}  // namespace

Ty Solver::normalise(Ty term) {
  const bool reveals = inference_.env().mode == ParamEnv::Mode::kRevealing;
  if (!term->has(Term::kProjections) && !(reveals && term->has(Term::kOpaques))) return term;
  if (cause_.depth > kRecursionLimit) overflow();
  term = map_args(world_, term, [&](Ty arg) { return normalise(arg); });
  if (reveals && term->is(TyKind::kOpaque)) {
    return instantiate(hidden_type(world_, *term->def), term->args);
  }
  if (!term->is(TyKind::kProjection)) return term;
  term = inference_.resolve(term);
  if (term->escaping == 0) return normalise_projection(term);
  // No variable can stand for what is under a binder, so there it stays until it is known.
  const Ty normal = with_escaping_opened(world_, term, [&](Ty open) {
    const Ty value = try_project(open);
    return value != nullptr ? value : open;
  });
  // The impl that gave the value must be there for every lifetime of the binder.
  if (normal != term && term->escaping == 1 && inference_.sink() != nullptr)
    inference_.require(nested(trait_ref_behind(world_, term)));
  return normal;
}

// The value, if it follows with nothing left to prove and nothing learnt. Else null.
Ty Solver::try_project(Ty alias) {
  return inference_.probe([&]() -> Ty {
    const std::size_t variables = inference_.variables_.size();
    const Projected projected = project(alias);
    if (projected.answer != Answer::kYes || inference_.solve() == Answer::kNo) return nullptr;
    const Ty value = inference_.resolve(projected.value);
    const bool is_new = any_part(
        value, [&](Ty part) { return part->is(TyKind::kVar) && part->var_id() >= variables; });
    const bool is_settled = alias->has(Term::kVars) || inference_.solve() == Answer::kYes;
    return is_new || !is_settled ? nullptr : value;
  });
}

Ty Solver::normalise_projection(Ty alias) {
  if (alias->has(Term::kErrors)) return common(world_).error;
  const bool may_cache =
      !inference_.keeps_regions() && !alias->has(Term::kFreeRegions) && !alias->has(Term::kVars);
  if (CachedResult* known = may_cache ? cached(alias) : nullptr) {
    if (known->value != nullptr) return known->value;
    if (std::ranges::count(inference_.stack_, alias) == 0) {
      const Ty value = try_project(alias);
      if (inference_.cycle_head_ >= inference_.stack_.size()) known->value = value;
      if (value != nullptr) return value;
    }
  }
  const Projected projected = project_once(alias);
  if (projected.answer == Answer::kYes) return projected.value;
  const Ty variable = inference_.fresh();
  inference_.require(nested(make_projects(world_, *alias->def, alias->args, variable)));
  return variable;
}

// The conditions of a projection that has been met before are already obligations.
Solver::Projected Solver::project_once(Ty alias) {
  ObligationCache& cache = inference_.cache_;
  if (const ObligationCache::Id known = cache.find(alias)) {
    // A probe does not work on the obligations from outside it, which may yet complete the value.
    const Ty value = inference_.resolve(cache.value(known));
    if (known > inference_.floor_.cache.entries || value->var_limit <= alias->var_limit) {
      return {Answer::kYes, value};
    }
  }
  const Ty replayed = replay_demands(inference_, alias, cause_);
  const Projected projected =
      replayed != nullptr ? Projected{Answer::kYes, replayed} : project(alias);
  if (projected.answer == Answer::kYes && !projected.value->has(Term::kErrors)) {
    cache.add(alias, projected.value);
  }
  return projected;
}

Answer Solver::step_projects(Predicate goal) {
  if (inference_.var_kind(goal->args[0]) == VarKind::kGeneral) return Answer::kMaybe;
  goal = open_goal(goal);
  const Ty alias = alias_in(world_, goal);
  const Projected projected = alias->has(Term::kErrors)
                                  ? Projected{Answer::kYes, common(world_).error}
                                  : project_once(alias);
  if (projected.answer != Answer::kYes) return projected.answer;
  // The trait has yet to fail, which it would not if the error type got into its arguments.
  const auto is_in_alias = [&](Ty part) { return part->is(TyKind::kVar) && mentions(alias, part); };
  if (projected.value->is(TyKind::kError) && any_part(goal->args.back(), is_in_alias))
    return Answer::kYes;
  return inference_.unify(projected.value, goal->args.back()) ? Answer::kYes : Answer::kNo;
}

std::optional<Solver::Projected> Solver::project_by_clauses(Ty alias,
                                                            const std::vector<Predicate>& clauses,
                                                            bool is_env) {
  const auto apply = [&](Predicate clause) {
    const Predicate open = open_clause(clause, alias, !is_env);
    return inference_.unify(alias_in(world_, open), alias) ? open->args.back() : nullptr;
  };
  Predicate found = nullptr;
  for (const Predicate clause : clauses) {
    if (clause->def != alias->def || clause == found) continue;
    if (!inference_.probe([&] { return apply(clause) != nullptr; })) continue;
    if (found != nullptr && erase_regions(world_, found) != erase_regions(world_, clause) &&
        (is_env || alias->has(Term::kVars))) {
      return Projected{Answer::kMaybe};
    }
    if (found == nullptr) found = clause;
  }
  if (found == nullptr) return std::nullopt;
  return Projected{Answer::kYes, instantiate(apply(found), {})};
}

// A projection with no impl behind it is the error type, and its trait is required in order to
// fail.
Solver::Projected Solver::project(Ty alias) {
  world_.guard_stack(cause_.span);
  const Ty self = alias->args[0];
  if (inference_.var_kind(self) == VarKind::kGeneral) return {Answer::kMaybe};
  std::optional<Projected> stated = project_by_clauses(alias, env_clauses(), true);
  if (!stated && (self->is(TyKind::kProjection) || self->is(TyKind::kOpaque))) {
    stated = project_by_clauses(alias, bounds_of_alias(world_, self), false);
  } else if (!stated && self->is(TyKind::kDyn)) {
    stated = project_by_clauses(alias, predicates_of_dyn(world_, self), false);
  }
  if (stated) return *stated;

  // An impl's conditions may mention its own associated types. They are required once.
  const Ty erased = erase_regions(world_, alias);
  const auto rounds = std::ranges::count(inference_.stack_, erased);
  const bool is_first = rounds == 0;
  // Weighing an impl whose conditions lead back here says nothing of the value.
  if (rounds > 1 && inference_.probes_ > 0) {
    const auto head = std::ranges::find(inference_.stack_, erased) - inference_.stack_.begin();
    inference_.cycle_head_ = std::min(inference_.cycle_head_, static_cast<std::size_t>(head));
    return {Answer::kMaybe};
  }
  const Frame frame(inference_, erased);
  const Predicate goal = trait_ref_behind(world_, alias);
  auto [answer, source] = select(goal);
  if (answer == Answer::kYes && source.kind == ImplSource::Kind::kBuiltin) {
    if (is_future(*goal->def))
      return {Answer::kYes, instantiate(self->args[self->args.size() - 2]->args[0], {})};
    const Ty signature = open_signature(goal);
    if (signature == nullptr) return {Answer::kMaybe};
    if (inference_.unify(signature->args[0], goal->args[1])) {
      return {Answer::kYes, instantiate(signature->args[1], {})};
    }
    answer = Answer::kNo;
  }
  if (answer == Answer::kYes) answer = confirm(goal, source, is_first && source.impl != nullptr);
  if (answer == Answer::kMaybe) return {answer};
  if (answer == Answer::kNo) {
    inference_.require(nested(goal));
    return {Answer::kYes, common(world_).error};
  }
  return {Answer::kYes,
          source.impl != nullptr ? value_in_impl(alias, source) : inference_.resolve(alias)};
}

Ty Solver::value_in_impl(Ty alias, const ImplSource& source) {
  if (alias->def->kind == DefKind::kOpaque) return result_in_impl(alias, source);
  const Def* member = implementation_in(*source.impl, *alias->def);
  if (member == nullptr || member->params.size() != alias->def->params.size()) {
    return common(world_).error;
  }
  std::vector<Ty> args(source.args.begin(), source.args.end());
  const Args own = alias->args.last(member->params.size());
  args.insert(args.end(), own.begin(), own.end());
  return instantiate(type_of(world_, *member), args);
}

}  // namespace fieldspec::types
