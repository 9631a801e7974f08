// Choosing among the impls and clauses that could prove a goal.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/types/impls.h"
#include "oracle/types/impls/orphans.h"
#include "oracle/types/queries.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

using Kind = ImplSource::Kind;

// Whether a clause names no parameter and binds no lifetime.
bool is_global(Predicate clause) {
  return !any_part(clause, [](Ty part) {
    return part->is(TyKind::kParam) || (part->is_region() && !part->is(TyKind::kStatic));
  });
}

std::vector<ImplSource> of_kind(const std::vector<ImplSource>& candidates, Kind kind) {
  std::vector<ImplSource> chosen;
  std::ranges::copy_if(candidates, std::back_inserter(chosen),
                       [&](const ImplSource& candidate) { return candidate.kind == kind; });
  return chosen;
}

}  // namespace

void match_regions(Ty pattern, Ty actual, TyKind wanted, std::vector<Ty>& matched, u128 depth) {
  if (pattern->is(wanted) && actual->is_region() && !actual->is(TyKind::kRegionBound) &&
      (wanted != TyKind::kRegionBound || pattern->value + 1 == depth)) {
    if (matched.size() <= pattern->index) matched.resize(pattern->index + 1);
    if (matched[pattern->index] == nullptr) matched[pattern->index] = actual;
  }
  if (depth > 0 && (pattern->kind != actual->kind || pattern->def != actual->def)) return;
  for (std::size_t i = 0; i < std::min(pattern->args.size(), actual->args.size()); ++i) {
    match_regions(pattern->args[i], actual->args[i], wanted, matched,
                  depth + (pattern->is_binder() ? 1 : 0));
  }
}

bool bind_alike(Ty first, Ty second) {
  if (first->is(TyKind::kProjection) || second->is(TyKind::kProjection)) return true;
  if (first->is(TyKind::kRegionBound) || second->is(TyKind::kRegionBound)) return first == second;
  if (first->kind != second->kind || first->args.size() != second->args.size()) {
    return first->escaping == 0 && second->escaping == 0;
  }
  return std::ranges::equal(first->args, second->args, bind_alike);
}

const std::vector<Predicate>& Solver::env_clauses() const {
  return inference_.keeps_regions() ? inference_.env().clauses : inference_.env().erased;
}

Selection Solver::select(Predicate goal) {
  if (inference_.var_kind(goal->args[0]) == VarKind::kGeneral) return {Answer::kMaybe};
  const ParamEnv& env = inference_.env();
  if (env.mode == ParamEnv::Mode::kCoherence && !is_knowable(goal, *env.crate)) {
    return {Answer::kMaybe};
  }
  const bool is_builtin = has_builtin_impl(goal);
  if (is_builtin && !goal->has(Term::kParams) && !goal->has(Term::kOpaques)) return {Answer::kYes};
  std::vector<ImplSource> candidates;
  add_clause_candidates(goal, candidates);
  if (is_builtin) {
    candidates.emplace_back();
    return choose(goal, candidates);
  }
  if (goal->def->lang == "sized") return choose(goal, candidates);
  add_impl_candidates(goal, candidates);
  return choose(goal, candidates);
}

void Solver::add_clause_candidates(Predicate goal, std::vector<ImplSource>& candidates) {
  const auto add = [&](const std::vector<Predicate>& clauses, Kind kind) {
    for (std::size_t i = 0; i < clauses.size(); ++i) {
      const Predicate clause = clauses[i];
      if (clause->def != goal->def || !may_match(clause, goal)) continue;
      const bool fits = clause == goal || inference_.probe([&] {
        return inference_.unify(open_clause(clause, goal, kind != Kind::kEnv), goal);
      });
      if (fits) candidates.push_back({.kind = kind, .clause = clause, .index = i});
    }
  };
  add(env_clauses(), Kind::kEnv);
  const Ty self = goal->args[0];
  if (self->is(TyKind::kProjection) || self->is(TyKind::kOpaque)) {
    add(bounds_of_alias(world_, self), Kind::kAliasBound);
  } else if (self->is(TyKind::kDyn)) {
    add(predicates_of_dyn(world_, self), Kind::kObject);
  }
}

void Solver::add_impl_candidates(Predicate goal, std::vector<ImplSource>& candidates) {
  // An impl that breaks the orphan rule must not leave its mark on what is kept of the library.
  const bool is_about_library = !goal->has(Term::kUserDefs) && !goal->has(Term::kVars);
  for (const Def* impl : impls_of(world_, *goal->def, goal->args[0], goal)) {
    if (is_about_library && !impl->crate->is_std) continue;
    const Predicate header = trait_ref_of(world_, *impl);
    if (!may_match(header, goal)) continue;
    Args args;
    if (inference_.probe([&] { return match_impl(*impl, goal, args); })) {
      candidates.push_back({.kind = Kind::kImpl, .impl = impl});
    }
  }
}

// A `where` clause hides all else, unless it mentions no parameter: then it comes last.
Selection Solver::choose(Predicate goal, std::vector<ImplSource>& candidates) {
  const auto leaks = [&](const ImplSource& candidate) {
    return candidate.kind == Kind::kImpl &&
           !bind_alike(trait_ref_of(world_, *candidate.impl), goal);
  };
  // If every one does, the borrow checker will say so.
  if (candidates.size() > 1 && !std::ranges::all_of(candidates, leaks))
    std::erase_if(candidates, leaks);
  // Two impls that may apply leave the goal open, however many more there are.
  const bool has_only_impls = std::ranges::all_of(
      candidates, [](const ImplSource& candidate) { return candidate.kind == Kind::kImpl; });
  if (candidates.size() > 1) {
    std::size_t viable = 0;
    std::erase_if(candidates, [&](const ImplSource& candidate) {
      if (candidate.kind == Kind::kEnv || (has_only_impls && viable > 1)) return false;
      if (evaluate_candidate(goal, candidate) == Answer::kNo) return true;
      ++viable;
      return false;
    });
  }
  if (candidates.empty()) return {};
  if (candidates.size() == 1) return {Answer::kYes, candidates[0]};
  const bool is_closed = !goal->has(Term::kVars);
  const std::vector<ImplSource> assumed = of_kind(candidates, Kind::kEnv);
  const auto is_global_clause = [&](const ImplSource& candidate) {
    return is_global(inference_.env().clauses[candidate.index]);
  };
  if (!std::ranges::all_of(assumed, is_global_clause)) {
    const auto same = std::ranges::find(assumed, goal, &ImplSource::clause);
    const bool are_alike = std::ranges::all_of(assumed, [&](const ImplSource& other) {
      return instantiate_erased(world_, erase_regions(world_, other.clause)) ==
             instantiate_erased(world_, erase_regions(world_, assumed[0].clause));
    });
    if (!are_alike) return {Answer::kMaybe};
    if (same != assumed.end()) return {Answer::kYes, *same};
    if (assumed.size() > 1 && inference_.sink() != nullptr) {
      unsupported(cause_.span, "bounds that differ only in their lifetimes");
    }
    return {Answer::kYes, assumed[0]};
  }
  for (const Kind kind :
       {Kind::kAliasBound, Kind::kObject, Kind::kBuiltin, Kind::kImpl, Kind::kEnv}) {
    const std::vector<ImplSource> rivals = of_kind(candidates, kind);
    if (rivals.empty()) continue;
    return rivals.size() == 1 || is_closed ? Selection{Answer::kYes, rivals[0]}
                                           : Selection{Answer::kMaybe};
  }
  return {};
}

Answer Solver::evaluate_candidate(Predicate goal, ImplSource candidate) {
  const Frame frame(inference_, erase_regions(world_, goal));
  return inference_.probe([&] {
    const std::size_t first = inference_.waiting_.size();
    const Answer answer = confirm(goal, candidate);
    return answer == Answer::kNo ? answer : std::min(answer, evaluate_since(first));
  });
}

// The self type of an alias's bound is that alias, which has no other value.
Predicate Solver::open_clause(Predicate clause, Predicate goal, bool needs_normalising) {
  std::vector<Ty> matched;
  if (clause->has(Term::kBoundRegions)) {
    match_regions(clause, with_args(world_, clause, goal->args), TyKind::kRegionBound, matched);
  }
  const Predicate open = types::instantiate(world_, clause, [&](Ty bound) {
    const bool is_matched =
        bound->bound_index() < matched.size() && matched[bound->bound_index()] != nullptr;
    return is_matched ? matched[bound->bound_index()] : inference_.fresh_region();
  });
  if (!needs_normalising && open == clause) return open;
  std::vector<Ty> args{without_regions(open->args[0])};
  for (const Ty arg : open->args.subspan(1, goal->args.size() - 1))
    args.push_back(instantiate(arg, {}));
  args.insert(args.end(), open->args.begin() + static_cast<std::ptrdiff_t>(args.size()),
              open->args.end());
  return with_args(world_, open, args);
}

bool Solver::match_impl(const Def& impl, Predicate goal, Args& args) {
  const Predicate header = trait_ref_of(world_, impl);
  const std::vector<ParamInfo>& params = generics_of(world_, impl).params;
  std::vector<Ty> chosen(params.size());
  if (header->has(Term::kFreeRegions)) match_regions(header, goal, TyKind::kRegionParam, chosen);
  for (std::size_t i = 0; i < params.size(); ++i) {
    if (params[i].kind != ParamInfo::Kind::kLifetime) {
      chosen[i] = inference_.fresh(params[i].kind == ParamInfo::Kind::kConst ? VarKind::kConst
                                                                             : VarKind::kGeneral);
    } else if (chosen[i] == nullptr) {
      chosen[i] = inference_.fresh_region();
    }
  }
  args = make_tuple(world_, chosen)->args;
  return inference_.unify(instantiate(header, args), goal);
}

// No impl vouches for the associated types of a `dyn`, so their bounds are proved at each use.
void Solver::require_object_bounds(Predicate goal) {
  for (const Def* member : goal->def->members) {
    if (member->kind != DefKind::kAlias || !member->params.empty()) continue;
    if (!member->item->generics.predicates.empty() && requires_sized_self(world_, *member))
      continue;
    for (const Clause& bound : item_bounds_of(world_, *member)) {
      inference_.require(nested(instantiate(bound.predicate, goal->args)));
    }
  }
}

Answer Solver::confirm(Predicate goal, ImplSource& source, bool with_conditions) {
  if (source.kind == Kind::kBuiltin) return confirm_builtin(goal);
  if (source.kind != Kind::kImpl) {
    const Predicate clause = open_clause(source.clause, goal, source.kind != Kind::kEnv);
    if (!inference_.unify(clause, goal)) return Answer::kNo;
    if (source.kind == Kind::kObject && with_conditions) require_object_bounds(goal);
    return Answer::kYes;
  }
  if (syntax_of<ast::Impl>(*source.impl).is_negative ||
      !match_impl(*source.impl, goal, source.args)) {
    return Answer::kNo;
  }
  source.args = inference_.resolve(source.args);
  if (!with_conditions) return Answer::kYes;
  for (const Clause& clause : predicates_of(world_, *source.impl)) {
    if (clause.predicate->is(TyKind::kOutlives) && inference_.sink() == nullptr) continue;
    inference_.require(nested(instantiate(clause.predicate, source.args)));
  }
  return Answer::kYes;
}

}  // namespace fieldspec::types
