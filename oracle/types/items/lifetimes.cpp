// Lifetimes in signatures. A variable is as short as it can be, so a demand holds if its longer
// side is known to outlive each fixed lifetime that its shorter side must.
#include "oracle/types/items/lifetimes.h"

#include <algorithm>

#include "oracle/types/items/checks.h"
#include "oracle/types/outlives.h"

namespace fieldspec::types::items {
namespace {

Variance within(Variance outer, Variance inner) {
  if (outer == Variance::kCovariant || inner == Variance::kBivariant) return inner;
  if (outer != Variance::kContravariant || inner == Variance::kInvariant)
    return Variance::kInvariant;
  return inner == Variance::kCovariant ? Variance::kContravariant : Variance::kCovariant;
}

Variance variance_of_argument(World& world, Ty type, std::size_t index) {
  const bool is_last = index + 1 == type->args.size();
  switch (type->kind) {
    case TyKind::kAdt:
      return variances_of(world, *type->def)[index];
    case TyKind::kRef:
    case TyKind::kPointer:
      return type->is_mut && is_last ? Variance::kInvariant : Variance::kCovariant;
    case TyKind::kFnPtr:
      return is_last ? Variance::kCovariant : Variance::kContravariant;
    default:
      return type->def != nullptr ? Variance::kInvariant : Variance::kCovariant;
  }
}

// Parameters are the same if their places are, whichever item's definitions name them.
bool is_same(Ty first, Ty second) {
  if (first == second) return true;
  if (first->kind != second->kind) return false;
  if (first->is(TyKind::kParam)) return first->param_index() == second->param_index();
  const bool is_wild = first->is(TyKind::kErased);
  return is_wild || (first->has_head_of(*second) && !first->args.empty() &&
                     std::ranges::equal(first->args, second->args, [](Ty a, Ty b) {
                       return a->is(TyKind::kErased) || is_same(a, b);
                     }));
}

}  // namespace

Lifetimes::Lifetimes(World& world, const ParamEnv& env) : world_(&world) {
  for (const Predicate clause : env.clauses) {
    if (clause->is(TyKind::kOutlives)) assume(clause);
  }
}

void Lifetimes::assume(Predicate outlives) {
  const Ty longer = erase_escaping(*world_, outlives->args[0]);
  Ty shorter = outlives->args[1];
  if (shorter->is(TyKind::kRegionBound)) {
    // What outlives every lifetime outlives `'static`.
    if (longer != outlives->args[0]) return;
    shorter = common(*world_).static_region;
  }
  for (const Ty component : outlives_components(longer)) known_.emplace_back(component, shorter);
}

Ty Lifetimes::fresh_region() {
  is_placeholder_.push_back(false);
  return make_region_var(*world_, static_cast<std::uint32_t>(is_placeholder_.size() - 1));
}

Ty Lifetimes::fresh_placeholder() {
  const Ty region = fresh_region();
  is_placeholder_.back() = true;
  return region;
}

bool Lifetimes::is_variable(Ty region) const {
  return region->is(TyKind::kRegionVar) && !is_placeholder_[region->var_id()];
}

void Lifetimes::equate(Ty first, Ty second) {
  if (first->is(TyKind::kRegionBound) || second->is(TyKind::kRegionBound)) {
    unsupported(origin.span, "types that differ in the lifetimes that they bind");
  }
  demands_.push_back({first, second, origin, Form::kEquality});
  demands_.push_back({second, first, origin, Form::kEquality});
}

void Lifetimes::outlives(Ty type_or_region, Ty region) {
  const Form form = type_or_region->is_region() ? Form::kRegions : Form::kType;
  for (const Ty component : outlives_components(type_or_region)) {
    if (component != region) demands_.push_back({component, region, origin, form});
  }
}

void Lifetimes::relate(Ty first, Ty second, Variance variance) {
  if (first == second || variance == Variance::kBivariant) return;
  if (first->is_region()) {
    if (variance == Variance::kInvariant) return equate(first, second);
    return variance == Variance::kCovariant ? outlives(first, second) : outlives(second, first);
  }
  if (first->is_binder() && (first->has(Term::kBoundRegions) || second->has(Term::kBoundRegions))) {
    const bool is_covariant = first->is(TyKind::kFnPtr) && variance == Variance::kCovariant;
    const bool is_contravariant = first->is(TyKind::kFnPtr) && variance == Variance::kContravariant;
    if (!is_contravariant) relate_binders(first, second);
    if (!is_covariant) relate_binders(second, first);
    return;
  }
  for (std::size_t i = 0; i < std::min(first->args.size(), second->args.size()); ++i) {
    relate(first->args[i], second->args[i],
           within(variance, variance_of_argument(*world_, first, i)));
  }
}

void Lifetimes::relate_binders(Ty sub, Ty super) {
  super = instantiate(*world_, super, [&](Ty) { return fresh_placeholder(); });
  sub = instantiate(*world_, sub, [&](Ty) { return fresh_region(); });
  for (std::size_t i = 0; i < std::min(sub->args.size(), super->args.size()); ++i) {
    relate(sub->args[i], super->args[i], variance_of_argument(*world_, sub, i));
  }
}

bool Lifetimes::is_known_region(Ty longer, Ty shorter) const {
  if (longer->is(TyKind::kErased) || shorter->is(TyKind::kErased)) return true;
  std::vector<Ty> reached{longer};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    if (reached[i] == shorter || reached[i]->is(TyKind::kStatic)) return true;
    for (const auto& [from, to] : known_) {
      if (from == reached[i] && std::ranges::count(reached, to) == 0) reached.push_back(to);
    }
  }
  return false;
}

bool Lifetimes::is_known_alias(Ty alias, Ty region) const {
  const bool is_declared =
      std::ranges::any_of(bounds_of_alias(*world_, alias), [&](Predicate bound) {
        return bound->is(TyKind::kOutlives) && bound->args[0] == alias &&
               (bound->args[1]->is(TyKind::kRegionBound) ||
                is_known_region(bound->args[1], region));
      });
  return is_declared || is_known(make_tuple(*world_, alias->args), region);
}

bool Lifetimes::is_known(Ty type_or_region, Ty region) const {
  return std::ranges::all_of(outlives_components(type_or_region), [&](Ty part) {
    if (part->is_region()) return is_variable(part) || is_known_region(part, region);
    const bool is_assumed = std::ranges::any_of(known_, [&](const std::pair<Ty, Ty>& bound) {
      return is_same(bound.first, part) && is_known_region(bound.second, region);
    });
    return is_assumed || (!part->is(TyKind::kParam) && is_known_alias(part, region));
  });
}

// The fixed lifetimes that `region` must outlive. A variable cannot name a later placeholder, so
// only `'static` will do for it then.
std::vector<Ty> Lifetimes::lower_bounds(Ty region) const {
  std::vector<Ty> reached{region};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    if (!is_variable(reached[i])) continue;
    for (const Demand& demand : demands_) {
      if (demand.longer != reached[i]) continue;
      const bool is_unnameable = demand.shorter->is(TyKind::kRegionVar) &&
                                 !is_variable(demand.shorter) &&
                                 demand.shorter->var_id() > reached[i]->var_id();
      const Ty next = is_unnameable ? common(*world_).static_region : demand.shorter;
      if (std::ranges::count(reached, next) == 0) reached.push_back(next);
    }
  }
  std::erase_if(reached, [&](Ty bound) { return is_variable(bound); });
  return reached;
}

void Lifetimes::report() {
  std::vector<Span> reported;
  for (const Demand& demand : demands_) {
    if (is_variable(demand.longer) || std::ranges::count(reported, demand.origin.span) > 0)
      continue;
    for (const Ty bound : lower_bounds(demand.shorter)) {
      if (is_known(demand.longer, bound)) continue;
      fail(demand, bound);
      reported.push_back(demand.origin.span);
      break;
    }
  }
  demands_.clear();
}

void Lifetimes::fail(const Demand& demand, Ty shorter) {
  using Kind = Origin::Kind;
  const Kind kind = demand.origin.kind;
  const bool is_direct = demand.shorter == shorter;
  const bool is_higher_ranked =
      shorter->is(TyKind::kRegionVar) || demand.longer->is(TyKind::kRegionVar);
  ErrorKind error_kind =
      demand.form == Form::kRegions ? kLifetimeOutlivesBound : kTypeOutlivesBound;
  if (kind == Kind::kStricter || kind == Kind::kDropImpl) {
    error_kind = kind == Kind::kStricter ? kStricterImpl : kStricterDrop;
  } else if (kind == Kind::kCopyImpl) {
    error_kind = kFieldNotCopy;
  } else if (kind == Kind::kSignature) {
    error_kind = is_direct || is_higher_ranked ? kMismatchedTypes : kUncoded;
  } else if (!demand.longer->is_region()) {
    error_kind = shorter->is(TyKind::kStatic)
                     ? kParameterNotStatic
                     : (shorter->def != nullptr ? kParameterOutlives : kParameterOutlivesElided);
  } else if (kind == Kind::kReference) {
    error_kind = is_direct ? kReferenceOutlivesData : kLifetimeUnmet;
  } else if (demand.form == Form::kEquality || !is_direct || is_higher_ranked) {
    unsupported(demand.origin.span, "a bound in a signature that holds only for other lifetimes");
  }
  world_->context().fail(stable::kLifetimeBounds, demand.origin.span, error_kind,
                         "`{}` may not outlive `{}`", to_string(demand.longer), to_string(shorter));
}

}  // namespace fieldspec::types::items
