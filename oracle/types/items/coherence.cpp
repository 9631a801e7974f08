// Whether an impl may be written at all: the orphan rules, safety, and the traits that the language
// has rules of its own for.
#include <algorithm>

#include "oracle/types/impls.h"
#include "oracle/types/impls/orphans.h"
#include "oracle/types/items/checks.h"
#include "oracle/types/items/prover.h"
#include "oracle/types/solver/solver.h"

namespace fieldspec::types::items {
namespace {

class HeaderCheck {
 public:
  HeaderCheck(World& world, const Def& impl)
      : world_(world),
        impl_(impl),
        written_(syntax_of<ast::Impl>(impl)),
        self_(type_of(world, impl)) {}

  bool inherent_impl() {
    const Ty named = self_->is(TyKind::kDyn) ? principal_of(self_) : self_;
    if (named == nullptr)
      return report(kAutoObjectInherentImpl, "a `dyn` of auto traits has no inherent impls");
    if (self_->is(TyKind::kAdt) || self_->is(TyKind::kDyn)) {
      return named->def->crate == impl_.crate ||
             report(kForeignInherentImpl, "only a type's own crate can give it an inherent impl");
    }
    if (self_->is(TyKind::kParam) || self_->is(TyKind::kProjection))
      return report(kUnnamedInherentImpl, "an inherent impl needs a named type");
    return report(kPrimitiveInherentImpl, "a primitive type cannot be given an inherent impl");
  }

  bool trait_impl(Predicate trait_ref) {
    const Def& trait = *trait_ref->def;
    if (!written_.is_derived) check_safety(trait);
    if (trait.lang == "sized")
      return report(kSizedImplemented, "`Sized` cannot be implemented by hand");

    const bool is_allowed = trait.crate == impl_.crate || obeys_orphan_rule(trait_ref);
    if (trait.lang == "drop") return drop_impl() && is_allowed;
    if (trait.lang == "copy" && is_allowed) return copy_impl(trait);
    return is_allowed && is_new_to_object(trait);
  }

 private:
  bool report(ErrorKind kind, std::string_view why) {
    return report(written_.header_span, kind, why);
  }
  bool report(Span span, ErrorKind kind, std::string_view why) {
    incoherent(world_, span, kind, "{}", why);
    return false;
  }

  void check_safety(const Def& trait) {
    if (written_.is_unsafe == syntax_of<ast::Trait>(trait).is_unsafe) return;
    report(written_.is_unsafe ? kNeedlessUnsafeImpl : kMissingUnsafeImpl,
           "an impl is `unsafe` exactly if its trait is");
  }

  bool obeys_orphan_rule(Predicate trait_ref) {
    const OrphanCheck check =
        check_orphan(normalise_erased(world_, empty_env(world_), trait_ref), *impl_.crate);
    if (check.uncovered != nullptr) {
      if (!check.uncovered->is(TyKind::kParam))
        unsupported(written_.header_span,
                    "an impl of another crate's trait for an associated type");
      return report(check.uncovered->def->span, kUncoveredParameter,
                    "in an impl of another crate's trait, a type of this crate must come before a "
                    "bare parameter");
    }
    if (!check.has_local_type)
      return report(kOrphanImpl, "an impl needs a trait or a type of this crate");
    const bool is_own_adt = self_->is(TyKind::kAdt) && self_->def->crate == impl_.crate;
    return !is_auto_trait(*trait_ref->def) || is_own_adt ||
           report(
               kMisplacedAutoImpl,
               "an auto trait can be implemented only for a struct, enum or union of this crate");
  }

  bool is_new_to_object(const Def& trait) {
    if (!self_->is(TyKind::kDyn) || principal_of(self_) == nullptr) return true;
    const Def& principal = *principal_of(self_)->def;
    return !is_dyn_compatible(world_, principal) ||
           std::ranges::count(supertrait_defs(principal), &trait) == 0 ||
           report(kObjectImplementsItself, "a `dyn` type already implements its own traits");
  }

  bool copy_impl(const Def& copy) {
    const Span span = written_.is_derived ? self_->def->item->name.span : written_.self_type->span;
    if (!self_->is(TyKind::kAdt))
      return report(span, kMisplacedCopyImpl, "only a struct, enum or union can be made `Copy`");
    const ParamEnv& env = param_env_of(world_, impl_);
    for (const Def* variant : self_->def->variants) {
      for (const Def* field : variant->fields) {
        const Ty type = substitute(world_, type_of(world_, *field), self_->args);
        const Predicate goal = make(world_, TyKind::kImplements, copy, {type});
        if (!holds(world_, env, goal, span)) {
          incoherent(world_, span, kFieldNotCopy, "the field `{}` is not `Copy`", field->name);
          return false;
        }
        // It may be `Copy` only for some lifetimes.
        if (!type->has(Term::kFreeRegions)) continue;
        Prover prover(world_, impl_);
        prover.prove(goal, span, Prover::Kind::kCopyImpl);
        prover.lifetimes.report();
      }
    }
    return !has_destructor(world_, self_) ||
           report(span, kCopyWithDrop, "a type with a destructor cannot be `Copy`");
  }

  // A destructor must be there for every form of its type.
  bool drop_impl() {
    if (!self_->is(TyKind::kAdt) || self_->def->crate != impl_.crate) {
      return report(written_.self_type->span, kMisplacedDropImpl,
                    "only a struct, enum or union of this crate can have a destructor");
    }
    for (const Ty arg : self_->args) {
      const bool is_param = arg->is(TyKind::kParam) || arg->is(TyKind::kRegionParam);
      if (!is_param || std::ranges::count(self_->args, arg) > 1)
        return report(kSpecialisedDrop, "a destructor cannot be for only some arguments");
    }
    std::vector<Predicate> declared;
    for (const Clause& clause : predicates_of(world_, *self_->def)) {
      declared.push_back(substitute(world_, clause.predicate, self_->args));
    }
    Prover prover(world_, make_env(world_, std::move(declared), impl_.span));
    for (const Clause& clause : predicates_of(world_, impl_)) {
      prover.prove(clause.predicate, clause.span, Prover::Kind::kDropImpl);
    }
    prover.lifetimes.report();
    return true;
  }

  World& world_;
  const Def& impl_;
  const ast::Impl& written_;
  Ty self_;
};

}  // namespace

bool check_impl_header(World& world, const Def& impl) {
  if (header_of_impl(world, impl)->has(Term::kErrors)) return false;
  HeaderCheck check(world, impl);
  const Predicate trait_ref = trait_ref_of(world, impl);
  return trait_ref != nullptr ? check.trait_impl(trait_ref) : check.inherent_impl();
}

}  // namespace fieldspec::types::items
