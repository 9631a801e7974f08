// A member of an impl against its declaration in the trait. The impl's must be usable wherever the
// declared one is.
#include <algorithm>

#include "oracle/types/items/checks.h"
#include "oracle/types/items/prover.h"
#include "oracle/types/outlives.h"
#include "oracle/types/return_position.h"

namespace fieldspec::types::items {
namespace {

using Params = std::vector<std::size_t>;  // Indices among an item's parameters.

class Comparison {
 public:
  Comparison(World& world, const Def& member, const Def& declared)
      : world_(world),
        member_(member),
        declared_(declared),
        own_(generics_of(world, member)),
        theirs_(generics_of(world, declared)),
        trait_ref_(trait_ref_of(world, *member.parent)) {}

  void run() {
    if (!shapes_agree()) return;
    map_parameters();
    Prover prover(world_, assumptions());
    prover.assume_well_formed(make_tuple(world_, trait_ref_->args));
    if (member_.kind == DefKind::kFunction) {
      prover.assume_well_formed(substitute(world_, signature_of(world_, declared_), args_));
    }
    for (const Clause& clause : own_predicates_of(world_, member_)) {
      prover.prove(clause.predicate, clause.span, Prover::Kind::kStricter);
    }
    if (member_.kind == DefKind::kFunction) compare_signatures(prover);
    if (member_.kind == DefKind::kConst) compare_constants(prover);
    prover.lifetimes.report();
    if (member_.kind == DefKind::kAlias) prove_alias_bounds();
  }

 private:
  // Its own type and const parameters, or its own early-bound lifetimes.
  static Params own_params(const Generics& generics, bool lifetimes) {
    Params found;
    for (std::size_t i = generics.parent_count; i < generics.params.size(); ++i) {
      const ParamInfo& param = generics.params[i];
      if ((param.kind == ParamInfo::Kind::kLifetime) == lifetimes && !param.is_late_bound)
        found.push_back(i);
    }
    return found;
  }

  bool differ(Span span, ErrorKind kind, std::string_view what) {
    ill_formed(world_, span, kind, "`{}` differs from its declaration in {}", member_.name, what);
    return false;
  }

  bool shapes_agree() {
    const bool is_method = member_.kind == DefKind::kFunction;
    if (is_method && has_self_param(member_) != has_self_param(declared_)) {
      return differ(member_.item->span, has_self_param(member_) ? kImplAddsSelf : kImplLacksSelf,
                    "having `self`");
    }
    const Span generics_span = member_.item->generics.params_span;
    const Params own = own_params(own_, false);
    const Params theirs = own_params(theirs_, false);
    if (own.size() != theirs.size()) {
      return differ(own.empty() ? generics_span : own_.params[own[0]].def->span, kImplGenericCount,
                    "its number of generic parameters");
    }
    if (is_method && signature_of(world_, member_)->args.size() !=
                         signature_of(world_, declared_)->args.size()) {
      const auto& params = syntax_of<ast::Function>(member_).params;
      return differ(params.empty() ? member_.item->span : params[0].span, kImplParameterCount,
                    "its number of parameters");
    }
    for (std::size_t i = 0; i < own.size(); ++i) {
      if (!params_agree(own_.params[own[i]], theirs_.params[theirs[i]])) return false;
    }
    return own_params(own_, true).size() == own_params(theirs_, true).size() ||
           differ(generics_span, kImplLifetimes, "its lifetime parameters");
  }

  bool params_agree(const ParamInfo& own, const ParamInfo& theirs) {
    if (own.kind != theirs.kind || (own.kind == ParamInfo::Kind::kConst &&
                                    type_of(world_, *own.def) != type_of(world_, *theirs.def))) {
      return differ(own.def->span, kImplSignature, "the kind of a generic parameter");
    }
    return own.is_synthetic == theirs.is_synthetic ||
           differ(own.def->span, kImplTraitMismatch, "its use of `impl Trait`");
  }

  // Each late-bound lifetime of the declaration is some lifetime of which nothing is known.
  void map_parameters() {
    args_.assign(trait_ref_->args.begin(), trait_ref_->args.end());
    for (std::size_t i = args_.size(); i < theirs_.params.size(); ++i) {
      args_.push_back(intern(world_, {.kind = TyKind::kRegionParam,
                                      .index = static_cast<std::uint32_t>(own_.params.size() + i),
                                      .def = theirs_.params[i].def}));
    }
    for (const bool lifetimes : {false, true}) {
      const Params own = own_params(own_, lifetimes);
      const Params theirs = own_params(theirs_, lifetimes);
      for (std::size_t i = 0; i < own.size(); ++i) args_[theirs[i]] = own_.identity[own[i]];
    }
  }

  const ParamEnv& assumptions() {
    const Clauses declared = own_predicates_of(world_, declared_);
    if (declared.empty()) return param_env_of(world_, *member_.parent);
    std::vector<Predicate> clauses;
    for (const Clause& clause : predicates_of(world_, *member_.parent))
      clauses.push_back(clause.predicate);
    for (const Clause& clause : declared)
      clauses.push_back(substitute(world_, clause.predicate, args_));
    return make_env(world_, std::move(clauses), member_.span);
  }

  void compare_signatures(Prover& prover) {
    const auto& written = syntax_of<ast::Function>(member_);
    const Span span = written.signature_span;
    std::vector<Ty> chosen(own_.identity.begin(), own_.identity.end());
    for (std::size_t i = 0; i < chosen.size(); ++i) {
      if (own_.params[i].is_late_bound) chosen[i] = prover.lifetimes.fresh_region();
    }
    const Ty own =
        prover.normalise(substitute(world_, signature_of(world_, member_), chosen), span);
    const Ty theirs =
        prover.normalise(substitute(world_, signature_of(world_, declared_), args_), span);
    if (own->has(Term::kErrors)) return;
    const std::vector<Ty> projections = result_projections_of(world_, declared_);
    if (theirs->has(Term::kErrors)) {
      if (!projections.empty() && !signature_of(world_, declared_)->has(Term::kErrors)) {
        differ(written.result != nullptr ? written.result->span : span, kImplSignature, "its type");
      }
      return;
    }
    if (own->is_unsafe != theirs->is_unsafe || own->abi() != theirs->abi()) {
      differ(span, kImplSignature, own->abi() != theirs->abi() ? "its ABI" : "being unsafe");
      return;
    }
    for (std::size_t i = 0; i < own->args.size(); ++i) {
      if (prover.inference.can_unify(own->args[i], theirs->args[i])) continue;
      const ast::Type* type = i < written.params.size() ? written.params[i].type : written.result;
      differ(type != nullptr ? type->span : span, kImplSignature, "its type");
      return;
    }
    // A caller proves only that the declared signature is well formed.
    for (const Predicate need : implied_outlives_bounds(world_, own))
      prover.prove(need, span, Prover::Kind::kReference);
    prover.lifetimes.origin = {Prover::Kind::kSignature, span};
    prover.lifetimes.relate(own, theirs, Variance::kCovariant);
    for (const Ty projection : projections) {
      prove_result_bounds(prover, *projection->def,
                          written.result != nullptr ? written.result->span : span);
    }
  }

  // What the method returns in place of an `impl Trait` must meet the bounds of that.
  void prove_result_bounds(Prover& prover, const Def& opaque, Span span) {
    for (const Clause& clause : item_bounds_of(world_, opaque)) {
      const Predicate bound = opaques_as_projections(world_, clause.predicate, declared_);
      prover.prove(substitute(world_, bound, args_), span);
    }
  }

  void compare_constants(Prover& prover) {
    const Span span = syntax_of<ast::Const>(member_).type->span;
    const Ty own = prover.normalise(type_of(world_, member_), span);
    const Ty theirs = prover.normalise(substitute(world_, type_of(world_, declared_), args_), span);
    if (!prover.inference.can_unify(own, theirs)) {
      differ(span, kImplConstType, "its type");
      return;
    }
    prover.lifetimes.origin = {Prover::Kind::kSignature, span};
    prover.lifetimes.relate(own, theirs, Variance::kCovariant);
  }

  // The value stands for the alias even where the impl's own bounds would hide it.
  void prove_alias_bounds() {
    const Ty alias = make(world_, TyKind::kProjection, declared_, args_);
    const Ty value = type_of(world_, member_);
    Prover prover(world_, member_);
    // The alias must be well formed, so the impl repeats each `where` clause that may not hold.
    for (const Clause& clause : own_predicates_of(world_, declared_)) {
      prover.prove(substitute(world_, clause.predicate, args_),
                   syntax_of<ast::Alias>(member_).type->span);
    }
    for (const Clause& clause : item_bounds_of(world_, declared_)) {
      const Predicate bound = fold(world_, substitute(world_, clause.predicate, args_),
                                   [&](Ty part) { return part == alias ? value : nullptr; });
      prover.prove(bound, syntax_of<ast::Alias>(member_).type->span);
    }
    prover.lifetimes.report();
  }

  World& world_;
  const Def& member_;
  const Def& declared_;
  const Generics& own_;
  const Generics& theirs_;
  Predicate trait_ref_;
  std::vector<Ty> args_;  // For the declaration, in terms of the member's parameters.
};

}  // namespace

void compare_member(World& world, const Def& member, const Def& declared) {
  Comparison(world, member, declared).run();
}

}  // namespace fieldspec::types::items
