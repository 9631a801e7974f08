// Environments, and questions about types with no variables in them.
#include "oracle/types/env.h"

#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/base/limits.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/facts.h"
#include "oracle/types/return_position.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"

namespace fieldspec::types {
namespace {

struct FixedEnvs {
  ParamEnv empty;
  ParamEnv revealing{.clauses = {}, .erased = {}, .mode = ParamEnv::Mode::kRevealing};
};

ParamEnv env_with(World& world, std::vector<Predicate> clauses) {
  ParamEnv env;
  for (const Predicate clause : clauses) {
    env.erased.push_back(erase_regions(world, clause));
    env.has_global_clauses |= !clause->has(Term::kParams) && !clause->is(TyKind::kOutlives);
  }
  env.clauses = std::move(clauses);
  return env;
}

// `term` as it is if a projection in it cannot be decided.
Ty normalise_fully(Inference& inference, Ty term, Span span) {
  const Ty value = inference.normalise(term, span);
  if (value == term) return term;
  const bool has_failed = inference.solve() == Answer::kNo;
  const Ty resolved = inference.resolve(value);
  return resolved->has(Term::kVars) || (has_failed && resolved->has(Term::kErrors)) ? term
                                                                                    : resolved;
}

}  // namespace

const ParamEnv& empty_env(World& world) { return world.kept<FixedEnvs>().empty; }
const ParamEnv& revealing_env(World& world) { return world.kept<FixedEnvs>().revealing; }

const ParamEnv& make_env(World& world, std::vector<Predicate> clauses, Span span) {
  if (clauses.empty()) return empty_env(world);
  elaborate(world, clauses);
  // Results are filed under an environment's address, so even this one is never freed.
  const ParamEnv& written = *world.arena.make<ParamEnv>(env_with(world, std::move(clauses)));
  if (std::ranges::none_of(written.clauses, [](Ty c) { return c->has(Term::kProjections); })) {
    return written;
  }
  std::vector<Predicate> normalised;
  RegionEraser sink(world);
  for (const Predicate clause : written.clauses) {
    Inference inference(world, written, &sink);
    const Predicate plain = normalise_fully(inference, clause, span);
    if (std::ranges::count(normalised, plain) == 0) normalised.push_back(plain);
  }
  return *world.arena.make<ParamEnv>(env_with(world, std::move(normalised)));
}

const ParamEnv& param_env_of(World& world, const Def& def) {
  const Def& owner = generics_owner(def);
  // Of the constants that stand alone, only the count in `[value; count]` sees the clauses.
  if (def.kind == DefKind::kAnonConst && !facts_of(world, def).is_repeat_count)
    return empty_env(world);
  if (facts_of(world, owner).written_predicates.is_busy()) return empty_env(world);
  return *facts_of(world, owner).env.get(world, owner, [&] {
    std::vector<Predicate> clauses;
    for (const Clause& clause : predicates_of(world, owner)) clauses.push_back(clause.predicate);
    if (owner.kind == DefKind::kFunction && owner.parent->kind == DefKind::kTrait &&
        owns_body(owner)) {
      for (const Ty alias : result_projections_of(world, owner)) {
        const Ty opaque = make(world, TyKind::kOpaque, *alias->def, alias->args);
        clauses.push_back(make_projects(world, *alias->def, alias->args, opaque));
      }
    }
    return &make_env(world, std::move(clauses), owner.span);
  });
}

bool holds(World& world, const ParamEnv& env, Predicate predicate, Span span) {
  Inference inference(world, env);
  inference.require(inference.instantiate(predicate, {}, span), span);
  return inference.solve() == Answer::kYes;
}

bool is_copy(World& world, const ParamEnv& env, Ty type) {
  if (type->kind <= TyKind::kFloat) return true;
  if (type->is(TyKind::kRef)) return !type->is_mut;
  const Predicate goal = make(world, TyKind::kImplements, resolve::lang_item(world, "copy"),
                              {normalise_erased(world, env, type)});
  return Inference(world, env).evaluate(goal, {}) == Answer::kYes;
}

bool is_sized(World& world, const ParamEnv& env, Ty type) {
  return is_trivially_sized(world, type) || holds(world, env, make_sized(world, type));
}

Ty normalise_erased(World& world, const ParamEnv& env, Ty term) {
  term = erase_regions(world, term);
  if (!term->has(Term::kProjections) && !term->has(Term::kOpaques)) return term;
  Inference inference(world, env);
  return normalise_fully(inference, term, {});
}

Ty field_type(World& world, const ParamEnv& env, const Def& field, Args args) {
  return normalise_erased(world, env, substitute(world, type_of(world, field), args));
}

Ty tail_of(World& world, const ParamEnv& env, Ty type) {
  for (std::uint32_t depth = 0; depth <= kNestingLimit.value; ++depth) {
    if (type->is(TyKind::kTuple) && !type->args.empty()) {
      type = type->args.back();
    } else if (type->is(TyKind::kAdt) && type->def->kind == DefKind::kStruct &&
               !type->def->fields.empty()) {
      type = field_type(world, env, *type->def->fields.back(), type->args);
    } else {
      return type;
    }
  }
  unsupported(type->def != nullptr ? type->def->span : Span{}, "a struct that ends in itself");
}

std::optional<ImplSource> select(World& world, const ParamEnv& env, Predicate trait_ref) {
  Inference inference(world, env);
  const Predicate goal = instantiate_erased(world, normalise_erased(world, env, trait_ref));
  Solver solver(inference, {goal, {}});
  auto [answer, source] = solver.select(goal);
  if (answer != Answer::kYes) return std::nullopt;
  if (source.kind == ImplSource::Kind::kEnv) source.clause = env.clauses[source.index];
  if (source.kind != ImplSource::Kind::kImpl) return source;
  // Conditions matter only where one of them settles an argument.
  if (solver.confirm(goal, source, false) != Answer::kYes) return std::nullopt;
  if (make_tuple(world, source.args)->has(Term::kVars)) {
    inference.require_bounds(*source.impl, source.args, {});
    inference.solve();
    source.args = inference.resolve(source.args);
    if (make_tuple(world, source.args)->has(Term::kVars)) return std::nullopt;
  }
  return source;
}

}  // namespace fieldspec::types
