// Regions as terms, assumptions about them, and predicates proved with them.
#include "oracle/flow/regions/regions.h"

#include <algorithm>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/resolve.h"

namespace fieldspec::flow {

Regions::Regions(World& world, const Def& item)
    : world_(&world),
      item_(&item),
      env_(&types::param_env_of(world, item)),
      inference_(world, *env_, this) {
  graph.add(RegionKind::kFree);
  named_.push_back(types::common(world).static_region);
  for (const Ty param : types::identity_args(world, item)) {
    of_param_.push_back(param->is_region() ? graph.add(RegionKind::kFree) : kStaticRegion);
    if (param->is_region()) named_.push_back(param);
  }
  for (const types::Predicate clause : env_->clauses) {
    if (clause->is(TyKind::kOutlives)) assume(clause);
  }
}

Ty Regions::fresh(RegionKind kind) { return types::make_region_var(*world_, graph.add(kind)); }

Ty Regions::renumber(Ty term, RegionKind kind) {
  if (!term->has(types::Term::kErasedRegions)) return term;
  return types::map_regions(
      *world_, term, [&](Ty region) { return region->is(TyKind::kErased) ? fresh(kind) : region; });
}

RegionId Regions::id_of(Ty region) {
  switch (region->kind) {
    case TyKind::kStatic:
      return kStaticRegion;
    case TyKind::kRegionParam:
      return of_param_[region->param_index()];
    case TyKind::kRegionVar:
      return region->var_id();
    default:
      return graph.add(RegionKind::kVariable);
  }
}

Ty Regions::term_of(RegionId region) const {
  return region < named_.size() ? named_[region] : types::make_region_var(*world_, region);
}

const types::ParamInfo* Regions::param_of(RegionId region) const {
  if (region == kStaticRegion || region >= named_.size()) return nullptr;
  return &types::generics_of(*world_, *item_).params[named_[region]->param_index()];
}

std::string Regions::name_of(RegionId region) const {
  if (region == kStaticRegion) return "`'static`";
  const types::ParamInfo* param = param_of(region);
  if (param == nullptr || param->def == nullptr) return "an unnamed lifetime";
  return fmt::format("`{}`", param->def->name);
}

void Regions::assume(types::Predicate outlives) {
  // What outlives every lifetime outlives `'static`.
  const Ty shorter = outlives->args[1]->is(TyKind::kRegionBound) && outlives->args[0]->escaping == 0
                         ? types::common(*world_).static_region
                         : outlives->args[1];
  if (shorter->is(TyKind::kRegionBound)) return;
  const Ty longer = outlives->args[0];
  if (longer->escaping > 0 && longer->is(TyKind::kProjection)) {
    type_bounds_.emplace_back(types::erase_escaping(*world_, longer), shorter);
    return;
  }
  visit_components(*world_, longer, [&](Ty component) {
    if (component->is_region()) {
      known_.emplace_back(id_of(component), id_of(shorter));
    } else {
      type_bounds_.emplace_back(component, shorter);
    }
  });
}

void Regions::assume_well_formed(Ty type) {
  visit_implied_bounds(*world_, type, [&](types::Predicate bound) { assume(normalise(bound)); });
}

bool Regions::is_known(RegionId longer, RegionId shorter) const {
  std::vector<RegionId> reached{longer};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    if (reached[i] == shorter || reached[i] == kStaticRegion) return true;
    for (const auto& [from, to] : known_) {
      if (from == reached[i] && std::ranges::count(reached, to) == 0) reached.push_back(to);
    }
  }
  return false;
}

void Regions::outlives(Ty type_or_region, Ty region) {
  if (region->is(TyKind::kRegionBound)) region = fresh_placeholder();
  visit_components(*world_, type_or_region, [&](Ty component) {
    if (component->is_region()) {
      graph.require(id_of(component), id_of(region), origin);
    } else if (component->is(TyKind::kParam)) {
      type_tests.push_back({component, id_of(region), origin.span});
    } else {
      alias_outlives(component, region);
    }
  });
}

// An alias outlives a region if a bound says so, or if all of its arguments do. Where only one of
// those ways is open it is taken at once, so that it can steer inference.
void Regions::alias_outlives(Ty alias, Ty region) {
  const std::vector<Ty> declared = declared_bounds(*world_, alias);
  const Ty erased = types::erase_regions(*world_, alias);
  const bool is_assumed = std::ranges::any_of(type_bounds_, [&](const auto& bound) {
    return types::erase_regions(*world_, bound.first) == erased;
  });
  if (!is_assumed && declared.empty() && (has_regions(alias) || alias->is(TyKind::kOpaque))) {
    for (std::size_t i = 0; i < alias->args.size(); ++i) {
      if (is_significant(*world_, alias, i)) outlives(alias->args[i], region);
    }
  } else if (!is_assumed && declared.size() == 1) {
    outlives(declared.front(), region);
  } else {
    type_tests.push_back({alias, id_of(region), origin.span});
  }
}

void Regions::require_well_formed(Ty type) {
  visit_implied_bounds(*world_, type, [&](types::Predicate bound) { prove(bound); });
}

void Regions::prove(types::Predicate predicate) {
  if (!has_regions(predicate) && !predicate->has(types::Term::kParams) &&
      !predicate->has(types::Term::kBoundRegions)) {
    return;
  }
  if (predicate->is(TyKind::kOutlives)) {
    const types::Predicate open =
        types::instantiate(*world_, predicate, [&](Ty) { return fresh_placeholder(); });
    outlives(normalise(open->args[0]), open->args[1]);
    return;
  }
  const Def* trait = predicate->def;
  if (trait->crate->is_std && trait == &resolve::lang_item(*world_, "sized")) return;
  inference_.require(inference_.normalise(predicate, origin.span), origin.span);
  solve();
}

void Regions::prove_bounds(const Def& def, types::Args args) {
  const types::Clauses clauses = types::predicates_of(*world_, def);
  const Cause cause = std::exchange(origin.cause, Cause::kPredicate);
  for (const types::Clause& clause : clauses) {
    prove(types::substitute(*world_, clause.predicate, args));
  }
  origin.cause = cause;
}

Ty Regions::normalise(Ty term) {
  if (!term->has(types::Term::kProjections)) return term;
  if (!has_regions(term) && !term->has(types::Term::kBoundRegions) &&
      !term->has(types::Term::kParams)) {
    // Any lifetime in the value can only be `'static`.
    const Ty value = types::normalise_erased(*world_, *env_, term);
    if (!has_regions(value)) return value;
  }
  const Ty value = inference_.normalise(term, origin.span);
  // What fails under a binder is the bound that the projection rests on.
  const Cause cause = origin.cause;
  if (term->has(types::Term::kBoundRegions)) origin.cause = Cause::kPredicate;
  solve();
  origin.cause = cause;
  return renumber(inference_.resolve(value));
}

Ty Regions::instantiate(Ty term, types::Args args) {
  return normalise(types::substitute(*world_, term, args));
}

// Typing has proved all of this without lifetimes, so nothing should fail or be left waiting.
void Regions::solve() {
  const Cause cause = origin.cause;
  if (cause != Cause::kPredicate && cause != Cause::kUse) origin.cause = Cause::kBoring;
  const types::Answer answer = inference_.solve();
  origin.cause = cause;
  if (answer != types::Answer::kYes) {
    unsupported(origin.span, "a trait bound whose proof depends on which lifetime is meant");
  }
}

}  // namespace fieldspec::flow
