// Converting trait bounds, and the trait object types that are made of them.
#include <algorithm>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/const_traits.h"
#include "oracle/types/convert/convert.h"
#include "oracle/types/facts.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

// The arguments of `Fn(A, B) -> R`, or null for any other bound.
const ast::GenericArgs* call_sugar(const ast::Bound& bound) {
  const ast::GenericArgs* args = bound.trait.segments.back().args;
  const bool is_sugar = args != nullptr && args->is_parenthesised;
  return is_sugar && call_kind_of(*bound.trait.res.def) ? args : nullptr;
}

const std::vector<ast::Type*>& sugar_params(const ast::GenericArgs& sugar) {
  return std::get<ast::TupleType>(std::get<ast::Type*>(sugar.args[0])->node).elements;
}

bool precedes(Ty first, Ty second) {
  const auto key = [](Ty bound) {
    const Def& def = *bound->def;
    const int rank = def.kind == DefKind::kAlias ? 1 : (is_auto_trait(def) ? 2 : 0);
    return std::tuple(rank, def.name.text(), def.parent->name.text());
  };
  return key(first) < key(second);
}

}  // namespace

Predicate Converter::trait_ref(const ast::Path& path, std::size_t count, Ty self_type,
                               bool infers_omitted) {
  const Def* trait = path.res.def;
  if (trait != nullptr && trait->kind != DefKind::kTrait) trait = container_of(*trait);
  if (trait == nullptr) return common(*world_).error;
  for (std::size_t i = 0; i + 1 < count; ++i) forbid_args(path.segments[i]);
  const ast::PathSegment& segment = path.segments[count - 1];
  if (call_kind_of(*trait) && !owner_->crate->is_std && segment.args != nullptr) {
    return error(path.span,
                 segment.args->is_parenthesised ? kMisplacedConstraint : kUnstableFeature,
                 "an `Fn` trait can be named with its arguments only in a bound");
  }
  return make(*world_, TyKind::kImplements, *trait,
              args_for(*trait, segment, {&self_type, 1}, infers_omitted));
}

Predicate Converter::open_trait_ref(Ty subject, const ast::Bound& bound) {
  const Def& trait = *bound.trait.res.def;
  if (trait.crate->is_std && trait.name.text().starts_with("AsyncFn")) {
    unsupported(bound.span, "the traits of `async` closures");
  }
  const std::span<const ast::PathSegment> segments = bound.trait.segments;
  for (const ast::PathSegment& segment : segments.first(segments.size() - 1)) forbid_args(segment);
  if (const ast::GenericArgs* sugar = call_sugar(bound)) {
    const std::vector<Ty> types = callable(sugar_params(*sugar), nullptr);
    const Ty params = make_tuple(*world_, Args(types).first(types.size() - 1));
    return make(*world_, TyKind::kImplements, trait, {subject, params});
  }
  if (call_kind_of(trait) && !owner_->crate->is_std) {
    const Ty params =
        error(bound.span, kUnstableFeature, "the `Fn` traits take arguments in parentheses");
    return make(*world_, TyKind::kImplements, trait, {subject, params});
  }
  return make(*world_, TyKind::kImplements, trait,
              positional_args(trait, segments.back(), {&subject, 1}, false));
}

void Converter::bounds(Ty subject, std::span<ast::Bound* const> written,
                       std::vector<Clause>& clauses) {
  for (const ast::Bound* bound : written) {
    if (bound->lifetime) {
      clauses.push_back({make_outlives(*world_, subject, region(*bound->lifetime)), bound->span});
    } else if (bound->is_maybe) {
      check_relaxed(subject, *bound, written);
    } else if (trait_named_by(*bound) != nullptr) {
      trait_bound(subject, *bound, clauses);
    }
  }
}

// `?Sized` stands only where the type that it relaxes is declared.
void Converter::check_relaxed(Ty subject, const ast::Bound& bound,
                              std::span<ast::Bound* const> siblings) {
  const Def* trait = trait_named_by(bound);
  if (trait == nullptr) return;
  const bool is_declared_here =
      subject->is(TyKind::kOpaque) ||
      (subject->is(TyKind::kProjection) && subject->def == owner_) ||
      (subject->is(TyKind::kParam) && subject->def->kind == DefKind::kTypeParam &&
       &generics_owner(*subject->def) == owner_);
  if (lang_name(*trait) != "sized") {
    error(bound.span, {}, "only `Sized` can be relaxed with `?`");
  } else if (!is_declared_here) {
    error(bound.span, {}, "`?Sized` is not allowed here");
  } else if (*std::ranges::find_if(siblings, &ast::Bound::is_maybe) != &bound) {
    error(bound.span, kRelaxedTwice, "`?Sized` is given more than once");
  } else {
    positional_args(*trait, bound.trait.segments.back(), {&subject, 1}, false);
    forbid_constraints(bound.trait.segments.back());
  }
}

void Converter::sized_bounds(Ty subject, std::span<ast::Bound* const> written, Span span,
                             std::vector<Clause>& clauses) {
  if (std::ranges::none_of(written, &ast::Bound::is_maybe)) {
    const Def& sized = resolve::lang_item(*world_, "sized");
    clauses.push_back({make(*world_, TyKind::kImplements, sized, {subject}), span});
  }
  bounds(subject, written, clauses);
}

void Converter::trait_bound(Ty subject, const ast::Bound& bound, std::vector<Clause>& clauses) {
  const std::size_t first = clauses.size();
  const std::uint32_t binder = binders_ + 1;
  if (call_sugar(bound) != nullptr) {
    call_bound(subject, bound, clauses);
  } else {
    const Predicate trait_ref = open_trait_ref(subject, bound);
    clauses.push_back({trait_ref, bound.span});
    const ast::GenericArgs* args = bound.trait.segments.back().args;
    if (args != nullptr && !args->is_parenthesised) {
      for (const ast::AssocConstraint& written : args->constraints) {
        constraint(trait_ref, written, bound, clauses);
      }
    }
  }
  for (Clause& clause : std::span(clauses).subspan(first)) {
    clause.predicate = close(clause.predicate, bound.binder, binder);
  }
  if (bound.constness == ast::Constness::kNever ||
      !check_const_trait(*world_, *bound.trait.res.def, *owner_, bound.span))
    return;
  if (bound.constness == ast::Constness::kMaybe) {
    clauses[first].is_maybe_const = true;
  } else {
    clauses.push_back({const_version(*world_, clauses[first].predicate), bound.span});
  }
}

void Converter::call_bound(Ty subject, const ast::Bound& bound, std::vector<Clause>& clauses) {
  const ast::GenericArgs& sugar = *call_sugar(bound);
  const ast::Type* result = sugar.constraints.empty() ? nullptr : sugar.constraints[0].type;

  const std::vector<Ty> types = callable(sugar_params(sugar), result);
  const Ty params = make_tuple(*world_, Args(types).first(types.size() - 1));
  const Predicate trait_ref =
      make(*world_, TyKind::kImplements, *bound.trait.res.def, {subject, params});
  if (result != nullptr) {
    check_constrained(trait_ref->args, types.back(), bound.binder, result->span,
                      kLifetimeOnlyInConstraint);
  }
  clauses.push_back({trait_ref, bound.span});
  clauses.push_back(
      {make_projects(*world_, call_output(*world_), trait_ref->args, types.back()), bound.span});
}

void Converter::constraint(Predicate trait_ref, const ast::AssocConstraint& written,
                           const ast::Bound& bound, std::vector<Clause>& clauses) {
  const ast::Ident& name = written.name;
  const Predicate definer = find_member(*trait_ref->def, name.name, true) != nullptr
                                ? trait_ref
                                : only_trait(traits_defining(trait_ref, name), name, name.span);
  if (definer == nullptr) return;
  if (definer != trait_ref && has_open_regions(definer) && !has_open_regions(trait_ref)) {
    unsupported(name.span, "a constraint on a higher-ranked supertrait");
  }
  const Def& alias = *find_member(*definer->def, name.name, true);
  if (written.args == nullptr && !alias.params.empty()) {
    error(name.span, kGenericArgumentCount, "`{}` needs its generic arguments", name.name);
    return;
  }
  const Args args = written.args == nullptr
                        ? definer->args
                        : args_for(alias, {name, written.args}, definer->args, false);
  if (written.type == nullptr) {
    bounds(make(*world_, TyKind::kProjection, alias, args), written.bounds, clauses);
  } else {
    // A `dyn` here has no default lifetime if the trait has lifetimes, and otherwise `'static`.
    const bool has_lifetimes = std::ranges::any_of(trait_ref->args, &Term::is_region);
    const Ty value = type_with_object_default(
        *written.type, has_lifetimes ? common(*world_).error : common(*world_).static_region);
    check_constrained(args, value, bound.binder, name.span, kLifetimeOnlyInConstraint);
    clauses.push_back({make_projects(*world_, alias, args, value), name.span});
  }
}

// Sorts the clauses of `dyn Bounds` into the parts of its type.
struct Converter::Object {
  Converter& self;
  World& world;
  Span span;
  Ty subject;  // Stands for the type itself until that is known.
  Predicate principal = nullptr;
  Span principal_span = {};
  Ty region = nullptr;
  std::vector<Predicate> parts = {};
  bool has_failed = false;

  void fail(Span where, ErrorKind kind, std::string message) {
    if (!std::exchange(has_failed, true)) self.error(where, kind, std::move(message));
  }

  void add(const Clause& clause) {
    const Predicate predicate = clause.predicate;
    if (clause.is_maybe_const || is_const_bound(predicate))
      return fail(clause.span, {}, "the bounds of a trait object cannot be `const`");
    if (predicate->args[0] != subject) {
      return fail(clause.span, {}, "an associated type of a trait object cannot have bounds");
    }
    if (predicate->is(TyKind::kOutlives)) {
      if (region != nullptr)
        self.error(clause.span, kObjectWithTwoLifetimes, "only one lifetime bound is allowed");
      region = predicate->args[1];
      return;
    }
    if (predicate->is(TyKind::kImplements) && !is_auto_trait(*predicate->def)) {
      if (principal != nullptr)
        fail(clause.span, kObjectWithTwoTraits, "only auto traits can be added");
      principal = predicate;
      principal_span = clause.span;
    }
    if (std::ranges::any_of(predicate->args.subspan(1),
                            [&](Ty a) { return mentions(a, subject); })) {
      fail(clause.span, kSelfDefaultInObject,
           "a parameter whose default mentions `Self` must be given");
    }
    if (predicate->is(TyKind::kProjects) &&
        value_for(*predicate->def, predicate->args, parts) != nullptr) {
      if (value_for(*predicate->def, predicate->args, parts) != predicate) {
        unsupported(clause.span, "an associated type that is given two values");
      }
      fail(clause.span, kConstrainedTwice,
           fmt::format("`{}` is given twice", predicate->def->name));
    }
    if (std::ranges::count(parts, predicate) == 0) parts.push_back(predicate);
  }

  static Predicate value_for(const Def& alias, Args args, const std::vector<Predicate>& among) {
    const auto found = std::ranges::find_if(among, [&](Predicate part) {
      const std::size_t count = part->args.size() - 1;
      return part->def == &alias && std::ranges::equal(part->args.first(count), args.first(count));
    });
    return found != among.end() ? *found : nullptr;
  }

  // While a trait's own bounds are being converted, all that is known of it is what is written.
  [[nodiscard]] bool is_settled() const {
    return std::ranges::none_of(supertrait_defs(*principal->def), [&](const Def* trait) {
      return facts_of(world, *trait).written_predicates.is_busy();
    });
  }

  // Each associated type needs a value.
  void complete_from_supertraits() {
    std::vector<Predicate> implied{principal};
    elaborate(world, implied);
    for (const Predicate predicate : implied) {
      if (predicate->args[0] != subject || !predicate->is(TyKind::kImplements)) continue;
      for (const Def* member : predicate->def->members) {
        if (member->kind == DefKind::kAlias) require_value(*member, predicate, implied);
      }
    }
    if (region == nullptr) take_region_from_trait();
  }

  // Whether a `for` binds it, or the signature that is being converted.
  [[nodiscard]] bool is_late_bound(Ty lifetime) const {
    if (lifetime->escaping > 0 || has_open_regions(lifetime)) return true;
    return self.inference_ == nullptr && lifetime->is(TyKind::kRegionParam) &&
           generics_of(world, *self.owner_).params[lifetime->param_index()].is_late_bound;
  }

  // The trait's own lifetime bound is the object's, unless it is late-bound.
  void take_region_from_trait() {
    // In a body, each elided lifetime is one of its own.
    std::uint32_t elided = 0;
    std::vector<Predicate> implied{map_regions(world, principal, [&](Ty lifetime) {
      return lifetime->is(TyKind::kErased) ? make_region_var(world, elided++) : lifetime;
    })};
    elaborate(world, implied);
    std::vector<Ty> bounds;
    for (const Predicate bound : implied) {
      if (bound->is(TyKind::kOutlives) && bound->args[0] == subject &&
          !is_late_bound(bound->args[1]))
        bounds.push_back(bound->args[1]);
    }
    if (bounds.empty()) return;
    const bool is_static = std::ranges::count(bounds, TyKind::kStatic, &Term::kind) > 0;
    region = is_static ? common(world).static_region : bounds[0];
    if (region->is(TyKind::kRegionVar)) region = common(world).erased;
    if (!is_static && bounds.size() > 1) {
      fail(span, kAmbiguousObjectLifetime,
           "the traits of this object give it more than one lifetime");
    }
  }

  void require_value(const Def& alias, Predicate trait_ref, const std::vector<Predicate>& implied) {
    if (!alias.params.empty() || value_for(alias, trait_ref->args, parts) != nullptr) return;
    if (!alias.item->generics.predicates.empty() && requires_sized_self(world, alias)) return;
    const Predicate inherited = value_for(alias, trait_ref->args, implied);
    if (inherited != nullptr && !mentions(inherited->args.back(), subject)) return;
    if (has_failed) return;
    // Rustc prefers to say that there can be no such type at all.
    const bool is_refused =
        self.inference_ != nullptr && !is_dyn_compatible(world, *principal->def);
    fail(principal_span, is_refused ? kNotDynCompatible : kMissingAssociatedType,
         fmt::format("the associated type `{}` must be given", alias.name));
  }

  Ty build() {
    std::vector<Ty> args{region};
    for (const Predicate part : parts) {
      args.push_back(make(world, TyKind::kDynBound, *part->def, part->args.subspan(1)));
    }
    std::sort(args.begin() + 1, args.end(), precedes);
    return intern(world, {.kind = TyKind::kDyn, .args = args});
  }
};

Ty Converter::object_type(std::span<ast::Bound* const> written, Span span, Ty default_region) {
  Object object{*this, *world_, span, intern(*world_, {.kind = TyKind::kDyn})};
  const std::size_t faults = world_->context().fault_count();
  std::vector<Clause> clauses;
  bounds(object.subject, written, clauses);
  const bool is_unresolved = std::ranges::any_of(written, [](const ast::Bound* bound) {
    return !bound->lifetime && trait_named_by(*bound) == nullptr;
  });
  if (is_unresolved || faults != world_->context().fault_count()) return common(*world_).error;
  for (const Clause& clause : clauses) object.add(clause);
  if (object.parts.empty()) object.fail(span, kObjectWithoutTrait, "a trait object needs a trait");
  if (object.principal != nullptr && object.is_settled()) object.complete_from_supertraits();
  if (object.has_failed) return common(*world_).error;
  if (object.region == nullptr) object.region = default_region;
  if (object.region == common(*world_).error) {
    if (inference_ == nullptr)
      return error(span, kMissingObjectLifetime, "the lifetime of this object must be given");
    object.region = nullptr;
  }
  if (object.region == nullptr) {
    object.region = inference_ != nullptr ? common(*world_).erased : common(*world_).static_region;
  }
  return object.build();
}

}  // namespace fieldspec::types
