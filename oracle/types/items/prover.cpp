// Proving the needs of signatures.
#include "oracle/types/items/prover.h"

#include <algorithm>
#include <unordered_set>

#include "oracle/types/items/checks.h"
#include "oracle/types/outlives.h"
#include "oracle/types/solver/solver.h"

namespace fieldspec::types::items {

Prover::Prover(World& world, const ParamEnv& env)
    : lifetimes(world, env), inference(world, env, &lifetimes), world_(&world) {}

Prover::Prover(World& world, const Def& item) : Prover(world, param_env_of(world, item)) {
  const Def* container = item.kind == DefKind::kImpl ? &item : container_of(item);
  if (container != nullptr && container->kind == DefKind::kImpl) {
    const Ty header = header_of_impl(world, *container);
    assume_well_formed(header->is(TyKind::kImplements) ? make_tuple(world, header->args) : header);
  }
  if (item.kind == DefKind::kFunction) assume_well_formed(signature_of(world, item));
}

void Prover::assume_well_formed(Ty type) {
  if (!type->has(Term::kFreeRegions) && !type->has(Term::kParams)) return;
  RegionEraser sink(*world_);
  Inference plain(*world_, inference.env(), &sink);
  const auto normalised = [&](Ty term) {
    const Ty value = plain.normalise(term, {});
    plain.solve();
    return plain.resolve(value);
  };
  for (const Predicate need : implied_outlives_bounds(*world_, type))
    lifetimes.assume(normalised(need));
  if (!type->has(Term::kProjections)) return;
  for (const Predicate need : implied_outlives_bounds(*world_, normalised(type)))
    lifetimes.assume(need);
}

Ty Prover::normalise(Ty term, Span span) {
  if (!term->has(Term::kProjections)) return term;
  lifetimes.origin = {Kind::kBound, span};
  term = inference.normalise(term, span);
  solve(Kind::kBound);
  return inference.resolve(term);
}

void Prover::prove(Predicate predicate, Span span, Kind kind) {
  if (!predicate->is(TyKind::kDyn)) {
    if (has_open_regions(predicate) && kind == Kind::kBound) return;
    predicate = normalise(predicate, span);
  }
  lifetimes.origin = {kind, span};
  inference.require(predicate, span);
  solve(kind);
}

void Prover::solve(Kind kind) {
  const Answer answer = inference.solve();
  inference.forget_solved();
  if (answer == Answer::kYes) return;
  const std::vector<Obligation> failures = inference.take_failures();
  if (answer == Answer::kMaybe) {
    unsupported(inference.pending().front().span, "a bound in a signature that is ambiguous");
  }
  for (const Obligation& failure : failures) {
    Fault fault = inference.describe_failure(failure);
    if (kind == Kind::kStricter) fault.kind = kStricterImpl;
    if (kind == Kind::kDropImpl) fault.kind = kStricterDrop;
    // That a projection has another value says nothing new if its trait is not implemented.
    if (std::ranges::count(reported_, failure.span) > 0 && fault.kind == kProjectionMismatch)
      continue;
    reported_.push_back(failure.span);
    world_->context().fail(stable::kTraitBounds, std::move(fault));
  }
}

void Prover::prove_part(Ty part, Span span) {
  if (part->has(Term::kErrors)) return;
  for (const Predicate need : well_formed_obligations(*world_, part)) prove(need, span);
  if (part->escaping > 0 || has_open_regions(part)) return;
  if (part->is(TyKind::kRef)) {
    prove(make_outlives(*world_, part->pointee(), part->args[0]), span, Kind::kReference);
  } else if (part->is(TyKind::kDyn)) {
    for (const Predicate bound : predicates_of_dyn(*world_, part)) {
      if (!bound->is(TyKind::kOutlives) || bound->args[0] != part || bound->args[1]->escaping > 0)
        continue;
      prove(make_outlives(*world_, part->args[0], bound->args[1]), span);
    }
  }
}

void Prover::prove_well_formed(std::span<const WrittenType> written) {
  std::unordered_set<Ty> seen;
  for (const auto& [type, span] : written) {
    std::vector<Ty> parts{type};
    while (!parts.empty()) {
      const Ty part = parts.back();
      parts.pop_back();
      prove_part(part, span);
      // What is under a binder was written too, with its lifetimes open.
      for (const Ty arg : part->args) {
        if (!arg->args.empty() && arg->escaping == 0 && seen.insert(arg).second)
          parts.push_back(arg);
      }
    }
    seen.insert(type);
  }
}

void Prover::prove_well_formed(const Clause& clause) {
  if (!clause.predicate->is(TyKind::kImplements) || clause.predicate->has(Term::kErrors)) return;
  const Predicate bound = clause.predicate;
  // The bound is assumed, but the search for other ways to prove it may have no end.
  if (!bound->def->crate->is_std && !bound->has(Term::kOpaques)) {
    inference.evaluate(normalise(bound, clause.span), clause.span);
  }
  for (const Clause& need : written_predicates_of(*world_, *bound->def)) {
    const Predicate predicate = substitute(*world_, need.predicate, bound->args);
    if (predicate->escaping == 0) prove(predicate, clause.span);
  }
}

}  // namespace fieldspec::types::items
