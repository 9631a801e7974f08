// What the fields of an ADT imply about its parameters: their variances and outlives bounds. Types
// can be recursive, so both are least fixed points over all the ADTs that the fields reach.
#include <algorithm>
#include <unordered_map>

#include "oracle/types/facts.h"
#include "oracle/types/outlives.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

template <class Visit>
void each_field_type(World& world, const Def& adt, const Visit& visit) {
  for (const Def* variant : adt.variants) {
    for (const Def* field : variant->fields) visit(type_of(world, *field));
  }
}

// The estimates for `root` and for each ADT that it reaches and that `is_open` picks.
template <class Value>
class FixedPoint {
 public:
  template <class IsOpen>
  FixedPoint(World& world, const Def& root, const IsOpen& is_open) : world_(&world) {
    add(root);
    for (std::size_t i = 0; i < adts_.size(); ++i) {
      each_field_type(world, *adts_[i], [&](Ty type) {
        any_part(type, [&](Ty part) {
          if (part->is(TyKind::kAdt) && is_open(*part->def)) add(*part->def);
          return false;
        });
      });
    }
  }

  // `refine(type, value)` adds to an ADT's estimate what one of its fields demands.
  template <class Refine>
  void solve(const Refine& refine) {
    for (bool changed = true; changed;) {
      changed = false;
      for (auto adt = adts_.rbegin(); adt != adts_.rend(); ++adt) {
        Value value = values_[*adt];
        each_field_type(*world_, **adt, [&](Ty type) { refine(type, value); });
        changed = changed || value != values_[*adt];
        values_[*adt] = std::move(value);
      }
    }
  }

  [[nodiscard]] const std::vector<const Def*>& adts() const { return adts_; }
  Value* estimate(const Def& adt) {
    const auto found = values_.find(&adt);
    return found != values_.end() ? &found->second : nullptr;
  }

 private:
  void add(const Def& adt) {
    if (values_.try_emplace(&adt).second) adts_.push_back(&adt);
  }

  World* world_;
  std::vector<const Def*> adts_;
  std::unordered_map<const Def*, Value> values_;
};

using Variances = std::vector<Variance>;

Variance compose(Variance outer, Variance inner) {
  if (outer == Variance::kCovariant) return inner;
  if (outer != Variance::kContravariant) return outer;
  if (inner == Variance::kCovariant) return Variance::kContravariant;
  return inner == Variance::kContravariant ? Variance::kCovariant : inner;
}

class VarianceWalk {
 public:
  VarianceWalk(World& world, FixedPoint<Variances>& open) : world_(&world), open_(&open) {}

  void visit(Ty term, Variance position, Variances& result) const {
    if (term->is(TyKind::kParam) || term->is(TyKind::kRegionParam)) {
      // The enumerators are bit sets: covariant and contravariant make invariant.
      result[term->param_index()] = static_cast<Variance>(
          static_cast<unsigned>(result[term->param_index()]) | static_cast<unsigned>(position));
    }
    for (std::size_t i = 0; i < term->args.size(); ++i) {
      visit(term->args[i], compose(position, of_argument(term, i)), result);
    }
  }

 private:
  [[nodiscard]] Variance of_argument(Ty term, std::size_t index) const {
    const bool is_last = index + 1 == term->args.size();
    switch (term->kind) {
      case TyKind::kAdt: {
        const Variances* estimate = open_->estimate(*term->def);
        return estimate != nullptr ? (*estimate)[index] : variances_of(*world_, *term->def)[index];
      }
      case TyKind::kRef:
      case TyKind::kPointer:
        return term->is_mut && is_last ? Variance::kInvariant : Variance::kCovariant;
      case TyKind::kFnPtr:
        return is_last ? Variance::kCovariant : Variance::kContravariant;
      case TyKind::kDynBound:
      case TyKind::kProjection:
        return Variance::kInvariant;
      default:
        return Variance::kCovariant;
    }
  }

  World* world_;
  FixedPoint<Variances>* open_;
};

// Those that no field gives: `PhantomData`'s, and what is declared of a type with private fields.
std::optional<Variances> given_variances(const Def& adt) {
  if (lang_name(adt) == "phantom_data") return Variances{Variance::kCovariant};
  const ast::Attribute* declared =
      adt.crate->is_std ? ast::find_attribute(*adt.attributes, "variances") : nullptr;
  if (declared == nullptr) return adt.params.empty() ? std::optional(Variances()) : std::nullopt;
  Variances variances;
  for (const char sign : declared->meta.value.text()) {
    variances.push_back(static_cast<Variance>(std::string_view("*+-o").find(sign)));
  }
  return variances;
}

void add_components(Ty term, std::vector<Ty>& components) {
  const bool is_alias = term->is(TyKind::kProjection) || term->is(TyKind::kOpaque);
  const bool is_type_param = term->is(TyKind::kParam) && term->def->kind != DefKind::kConstParam;
  const bool is_region = term->is_region() && term->has(Term::kFreeRegions);
  if (is_type_param || is_region || (is_alias && term->escaping == 0)) {
    if (std::ranges::count(components, term) == 0) components.push_back(term);
    return;
  }
  for (const Ty arg : term->args) add_components(arg, components);
}

using OutlivesBounds = std::vector<Predicate>;

// Gathers the outlives bounds that types need, taking those of recursive ADTs from `open`.
class OutlivesWalk {
 public:
  OutlivesWalk(World& world, FixedPoint<OutlivesBounds>* open, OutlivesBounds& needs)
      : world_(&world), open_(open), needs_(&needs) {}

  void visit(Ty type) const {
    if (type->is(TyKind::kRef)) add(type->pointee(), type->args[0]);
    if (type->is(TyKind::kAdt)) {
      add_declared(written_predicates_of(*world_, *type->def), type->args);
      if (const OutlivesBounds* estimate =
              open_ != nullptr ? open_->estimate(*type->def) : nullptr) {
        for (const Predicate need : *estimate) add_instance(need, type->args);
      } else {
        add_declared(implied_outlives_of(*world_, *type->def), type->args);
      }
    }
    if (type->is(TyKind::kProjection)) {
      add_declared(written_predicates_of(*world_, *type->def->parent), type->args);
      if (open_ == nullptr) add_declared(written_predicates_of(*world_, *type->def), type->args);
    }
    if (type->is(TyKind::kDyn) && open_ == nullptr && type->escaping == 0 &&
        !has_open_regions(type)) {
      for (const Predicate bound : predicates_of_dyn(*world_, type)) {
        if (bound->is(TyKind::kOutlives) && bound->args[0] == type)
          add(type->args[0], bound->args[1]);
      }
    }
    for (const Ty arg : type->args) visit(arg);
  }

 private:
  void add_declared(Clauses clauses, Args args) const {
    for (const Clause& clause : clauses) {
      if (clause.predicate->is(TyKind::kOutlives)) add_instance(clause.predicate, args);
    }
  }

  void add_instance(Predicate need, Args args) const {
    add(substitute(*world_, need->args[0], args), substitute(*world_, need->args[1], args));
  }

  void add(Ty longer, Ty region) const {
    if (!region->has(Term::kFreeRegions)) return;
    // An ADT must declare `T: 'static` itself.
    if (open_ != nullptr && region->is(TyKind::kStatic)) return;
    for (const Ty component : outlives_components(longer)) {
      if (component == region || component->is(TyKind::kStatic)) continue;
      const Predicate need = make_outlives(*world_, component, region);
      if (std::ranges::count(*needs_, need) == 0) needs_->push_back(need);
    }
  }

  World* world_;
  FixedPoint<OutlivesBounds>* open_;
  OutlivesBounds* needs_;
};

}  // namespace

std::span<const Variance> variances_of(World& world, const Def& adt) {
  const auto is_open = [&](const Def& def) {
    Lazy<Variances>& variances = facts_of(world, def).variances;
    if (variances.known() != nullptr) return false;
    const std::optional<Variances> given = given_variances(def);
    if (given) variances.set(*given);
    return !given;
  };
  if (is_open(adt)) {
    FixedPoint<Variances> open(world, adt, is_open);
    for (const Def* def : open.adts()) {
      for (const Def* param : def->params) {
        const bool is_const = param->kind == DefKind::kConstParam;
        open.estimate(*def)->push_back(is_const ? Variance::kInvariant : Variance::kBivariant);
      }
    }
    const VarianceWalk walk(world, open);
    open.solve([&](Ty type, Variances& value) { walk.visit(type, Variance::kCovariant, value); });
    for (const Def* def : open.adts()) facts_of(world, *def).variances.set(*open.estimate(*def));
  }
  return *facts_of(world, adt).variances.known();
}

Clauses implied_outlives_of(World& world, const Def& adt) {
  const auto is_open = [&](const Def& def) {
    return lifetime_param_count(def) > 0 &&
           facts_of(world, def).implied_outlives.known() == nullptr;
  };
  if (is_open(adt)) {
    FixedPoint<OutlivesBounds> open(world, adt, is_open);
    open.solve(
        [&](Ty type, OutlivesBounds& needs) { OutlivesWalk(world, &open, needs).visit(type); });
    for (const Def* def : open.adts()) {
      std::vector<Clause> clauses;
      for (const Predicate need : *open.estimate(*def)) clauses.push_back({need, def->span});
      facts_of(world, *def).implied_outlives.set(world.arena.copy(Clauses(clauses)));
    }
  }
  const Clauses* clauses = facts_of(world, adt).implied_outlives.known();
  return clauses != nullptr ? *clauses : Clauses();
}

std::vector<Ty> outlives_components(Ty term) {
  std::vector<Ty> components;
  add_components(term, components);
  return components;
}

std::vector<Predicate> implied_outlives_bounds(World& world, Ty type) {
  OutlivesBounds needs;
  if (type->has(Term::kFreeRegions) || type->has(Term::kParams)) {
    OutlivesWalk(world, nullptr, needs).visit(type);
  }
  return needs;
}

}  // namespace fieldspec::types
