#include "oracle/types/const_traits.h"

#include <algorithm>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/resolve/library.h"
#include "oracle/specs/stable.h"
#include "oracle/types/facts.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

bool is_const_trait(const Def& trait) {
  return syntax_of<ast::Trait>(trait).is_const ||
         resolve::has_library_attribute(trait, "const_trait") || call_kind_of(trait);
}

// The feature under which a const trait can be used as one. Empty if that is not modelled.
std::string_view feature_of(const Def& trait) {
  if (!trait.crate->is_std || call_kind_of(trait)) return "const_trait_impl";
  std::string_view name = trait.name.text();
  if (name.ends_with("Assign")) name.remove_suffix(std::string_view("Assign").size());
  const auto is_among = [&](std::initializer_list<std::string_view> names) {
    return std::ranges::count(names, name) > 0;
  };
  if (name == "Default") return "const_default";
  if (name == "Clone") return "const_clone";
  if (is_among({"PartialEq", "Eq", "PartialOrd", "Ord"})) return "const_cmp";
  if (is_among({"From", "Into", "TryFrom", "TryInto", "AsRef", "AsMut", "Borrow", "BorrowMut",
                "Deref", "DerefMut", "FromStr"})) {
    return "const_convert";
  }
  const bool is_operator = is_among(
      {"Add", "Sub", "Mul", "Div", "Rem", "Neg", "Not", "BitAnd", "BitOr", "BitXor", "Shl", "Shr"});
  return is_operator ? "const_ops" : "";
}

// The library's documentation shows which impls are `const`, but not which of their bounds are.
bool needs_const(const Def& item, const Clause& clause) {
  return clause.is_maybe_const ||
         (item.crate->is_std && clause.predicate->is(TyKind::kImplements) &&
          is_const_trait(*clause.predicate->def));
}

bool is_const_impl(const Crate& user, const Def& impl, Predicate goal, Span span) {
  const auto& written = syntax_of<ast::Impl>(impl);
  if (written.is_const || resolve::has_library_attribute(impl, "const_impl")) return true;
  if (!written.is_derived || !impl.crate->is_std) return false;
  // The library's derives carry no such mark. Without the feature, the use is an error anyway.
  if (goal->def->lang != "default") {
    if (!user.has_feature(feature_of(*goal->def))) return true;
    unsupported(span, fmt::format("whether `{}`", to_string(goal)));
  }
  const Symbol type = goal->args[0]->def->name;
  return type == "Range" || type == "RangeFull" || type == "Reverse" || type == "DefaultHasher";
}

// What may be assumed in `item` when it is used at compile time.
const ParamEnv& const_env_of(World& world, const Def& item) {
  const ParamEnv& plain = param_env_of(world, item);
  if (item.kind != DefKind::kFunction && item.kind != DefKind::kImpl) return plain;
  std::vector<Predicate> clauses = plain.clauses;
  for (const Clause& clause : predicates_of(world, item)) {
    if (clause.is_maybe_const) clauses.push_back(const_version(world, clause.predicate));
  }
  if (const Def* trait = container_of(item); trait != nullptr && trait->kind == DefKind::kTrait) {
    clauses.push_back(const_version(
        world, make(world, TyKind::kImplements, *trait, identity_args(world, *trait))));
  }
  return clauses.size() == plain.clauses.size() ? plain
                                                : make_env(world, std::move(clauses), item.span);
}

// Appends the fault if `trait_ref` has no `const` impl.
void prove_const(World& world, const ParamEnv& env, Predicate trait_ref, Span span,
                 std::vector<Fault>& faults) {
  Inference inference(world, env);
  inference.require(inference.instantiate(const_version(world, trait_ref), {}, span), span);
  if (inference.solve() == Answer::kMaybe) unsupported(span, "a `const` bound that is ambiguous");
  for (const Obligation& failure : inference.take_failures())
    faults.push_back(inference.describe_failure(failure));
}

// Whether one of the crate's features may make a function of the library `const`.
bool may_be_unstably_const(World& world, const Def& function, const Crate& crate) {
  if (crate.has_feature("const_cmp") || crate.has_feature("const_convert") ||
      crate.has_feature("const_ops"))
    return true;
  const Def* impl = container_of(function);
  const Def* self =
      impl != nullptr && impl->kind == DefKind::kImpl ? type_of(world, *impl)->def : nullptr;
  if (self != nullptr && self->name.text().ends_with("Hasher"))
    return crate.has_feature("const_default");
  return std::ranges::any_of(predicates_of(world, function), [&](const Clause& clause) {
    return clause.predicate->is(TyKind::kImplements) && is_const_trait(*clause.predicate->def) &&
           !call_kind_of(*clause.predicate->def) &&
           crate.has_feature(feature_of(*clause.predicate->def));
  });
}

}  // namespace

Predicate const_version(World& world, Predicate trait_ref) {
  if (!trait_ref->is(TyKind::kImplements)) return trait_ref;
  Term shape = *trait_ref;
  shape.value = 1;
  return intern(world, shape);
}

Answer Solver::step_const(Predicate goal) {
  if (goal->has(Term::kVars)) return Answer::kMaybe;
  goal = erase_regions(world_, goal);
  const auto is_goal = [&](Predicate clause) {
    return instantiate_erased(world_, erase_regions(world_, clause)) == goal;
  };
  if (std::ranges::any_of(inference_.env().erased, is_goal)) return Answer::kYes;
  const Ty self = goal->args[0];
  if (self->is(TyKind::kProjection) || self->is(TyKind::kOpaque)) {
    if (std::ranges::any_of(bounds_of_alias(world_, self), is_goal)) return Answer::kYes;
    if (std::ranges::any_of(item_bounds_of(world_, *self->def), &Clause::is_maybe_const)) {
      unsupported(cause_.span, "a `[const]` bound on an associated or opaque type");
    }
  }
  const Predicate plain = make(world_, TyKind::kImplements, *goal->def, goal->args);
  const std::optional<ImplSource> source = types::select(world_, inference_.env(), plain);
  if (!source) return Answer::kNo;
  if (source->kind == ImplSource::Kind::kBuiltin) {
    if (call_kind_of(*goal->def) && !self->is(TyKind::kFnDef)) return Answer::kNo;
    if (goal->def->lang == "clone" && (self->kind <= TyKind::kFloat || self->is(TyKind::kRef)))
      return Answer::kYes;
    unsupported(cause_.span, fmt::format("whether `{}`", to_string(goal)));
  }
  if (source->kind != ImplSource::Kind::kImpl) return Answer::kNo;
  if (!is_const_impl(*world_.crates.back(), *source->impl, goal, cause_.span)) return Answer::kNo;
  for (const Clause& clause : predicates_of(world_, *source->impl)) {
    if (!needs_const(*source->impl, clause)) continue;
    inference_.require(nested(
        erase_regions(world_, instantiate(const_version(world_, clause.predicate), source->args))));
  }
  return Answer::kYes;
}

bool check_const_trait(World& world, const Def& trait, const Def& place, Span span) {
  if (!is_const_trait(trait)) {
    world.context().fail(stable::kItemWellFormed, span, {}, "`{}` is not a `const` trait",
                         trait.name);
    return false;
  }
  if (!trait.crate->is_std || place.crate->has_feature(feature_of(trait))) return true;
  world.context().fail(stable::kItemWellFormed, span, kUnstableFeature,
                       "`{}` is a `const` trait only under a feature that is not on", trait.name);
  return false;
}

void check_const_impl(World& world, const Def& impl) {
  const auto& written = syntax_of<ast::Impl>(impl);
  const Predicate trait_ref = trait_ref_of(world, impl);
  const Def& trait = *trait_ref->def;
  if (!check_const_trait(world, trait, impl, written.trait->span)) return;
  std::vector<Fault> faults;
  for (const Clause& clause : written_predicates_of(world, trait)) {
    if (!needs_const(trait, clause)) continue;
    prove_const(world, const_env_of(world, impl),
                substitute(world, clause.predicate, trait_ref->args), written.self_type->span,
                faults);
  }
  for (const Def* member : impl.members) {
    const Def* declared = trait_member_of(*member);
    if (declared == nullptr) continue;
    const auto conditional = [](Clauses clauses) {
      return std::ranges::count_if(clauses, &Clause::is_maybe_const);
    };
    const bool is_alias = member->kind == DefKind::kAlias;
    if (is_alias && member->params.empty()) {
      for (const Clause& bound : item_bounds_of(world, *declared)) {
        if (!bound.is_maybe_const) continue;
        prove_const(world, const_env_of(world, impl),
                    substitute(world, bound.predicate, trait_ref->args), member->span, faults);
      }
    } else if (is_alias ? conditional(item_bounds_of(world, *declared)) > 0
                        : conditional(own_predicates_of(world, *member)) >
                              conditional(own_predicates_of(world, *declared))) {
      unsupported(member->span, "these `[const]` bounds on a member of an impl");
    }
  }
  for (Fault& fault : faults) world.context().fail(stable::kTraitBounds, std::move(fault));
}

std::optional<std::vector<Fault>> check_const_call(World& world, const Def& caller, Ty callee,
                                                   Span span) {
  const Def& function = *callee->def;
  const Crate& crate = *caller.crate;
  if (function.kind != DefKind::kFunction || crate.is_std) return std::nullopt;
  const Def* trait = function.parent->kind == DefKind::kTrait ? function.parent : nullptr;
  if (trait != nullptr ? !is_const_trait(*trait) : !is_const_fn(function)) {
    if (trait == nullptr && function.crate->is_std &&
        may_be_unstably_const(world, function, crate)) {
      unsupported(span, fmt::format("whether a feature makes `{}` `const`", function.name));
    }
    return std::nullopt;
  }
  if (trait != nullptr && call_kind_of(*trait) && callee->args[0]->is(TyKind::kClosure))
    return std::nullopt;
  std::vector<Predicate> conditions;
  if (trait != nullptr)
    conditions.push_back(
        make(world, TyKind::kImplements, *trait, callee->args.first(trait->params.size() + 1)));
  for (const Clause& clause : own_predicates_of(world, function)) {
    if (clause.is_maybe_const)
      conditions.push_back(substitute(world, clause.predicate, callee->args));
  }
  if (conditions.empty()) return std::nullopt;
  if (!crate.has_feature("const_trait_impl")) {
    if (function.crate->is_std) return std::nullopt;
    return std::vector<Fault>{
        {span, kUnstableConstCall, "this call needs `#![feature(const_trait_impl)]`"}};
  }
  std::vector<Fault> faults;
  for (const Predicate condition : conditions)
    prove_const(world, const_env_of(world, caller), condition, span, faults);
  if (!faults.empty() || trait == nullptr || !trait->crate->is_std) return faults;
  if (!crate.has_feature(feature_of(*trait))) {
    faults.push_back(
        {span,
         {},
         fmt::format("`{}` is a `const` trait only under a feature that is not on", trait->name)});
  } else if (owns_body(function) &&
             needs_drop(world, param_env_of(world, caller), callee->args[0])) {
    unsupported(span, fmt::format("whether `{}` may drop a value at compile time", function.name));
  }
  return faults;
}

ErrorKind kind_of_non_constant_call(World& world, const Def& caller, Ty callee) {
  const Def& function = *callee->def;
  const Def* container = container_of(function);
  if (!function.crate->is_std) return kNonConstCall;
  if (container != nullptr && container->kind == DefKind::kTrait) {
    if (!is_const_trait(*container)) return kNonConstCall;
    const Predicate goal = make(world, TyKind::kImplements, *container,
                                callee->args.first(container->params.size() + 1));
    try {
      return holds(world, param_env_of(world, caller), const_version(world, goal))
                 ? kUnstableConstCall
                 : kNonConstCall;
    } catch (const Unsupported&) {
      return kUncoded;
    }
  }
  // The index files each inherent member in an impl of its own, which may carry the member's mark.
  const auto is_marked = [](const Def* def) {
    return def != nullptr && resolve::has_library_attribute(*def, "const_unstable");
  };
  if (!is_marked(&function) && !is_marked(container)) return kNonConstCall;
  // The code is that of a function with `[const]` bounds: it names a const trait, or it may drop an
  // argument, which it need not if that is the only one and has the type of its result.
  const Args signature = signature_of(world, function)->args;
  const auto owned = std::ranges::count_if(signature.first(signature.size() - 1), [&](Ty input) {
    return needs_drop(world, param_env_of(world, function), input);
  });
  const bool returns_it = std::ranges::count(signature, signature.back()) > 1;
  const bool is_bounded =
      std::ranges::any_of(predicates_of(world, function),
                          [&](const Clause& clause) { return needs_const(function, clause); });
  return is_bounded || owned > (returns_it ? 1 : 0) ? kUnstableConstCall : kUncoded;
}

}  // namespace fieldspec::types
