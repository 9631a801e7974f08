// That the types and bounds in a signature are well formed, and the rules for particular items.
#include <algorithm>

#include "oracle/resolve/resolve.h"
#include "oracle/types/items/checks.h"
#include "oracle/types/items/prover.h"
#include "oracle/types/privacy.h"
#include "oracle/types/solver/solver.h"

namespace fieldspec::types::items {
namespace {

void prove_written(World& world, Prover& prover, const Def& def) {
  // Proving may convert more of the signature, and so add to the list.
  const std::vector<WrittenType> written = facts_of(world, def).written;
  prover.prove_well_formed(written);
  if (def.item != nullptr && def.item->span.mark != 0 &&
      world.sources.mark(def.item->span.mark).kind == Mark::Kind::kDerive)
    return;
  for (const auto& [type, span] : written) {
    if (!check_type_privacy(world, type, def, span)) return;
  }
}

// Whether a clause is written under `for<..>`, even one whose lifetimes it does not use.
bool is_under_binder(const Def& item, Span clause) {
  return std::ranges::any_of(
      item.item->generics.predicates, [&](const ast::WherePredicate& written) {
        return std::ranges::any_of(written.bounds, [&](const ast::Bound* bound) {
          return bound->span.lo <= clause.lo && clause.hi <= bound->span.hi &&
                 !(written.binder.empty() && bound->binder.empty());
        });
      });
}

void prove_clauses(World& world, Prover& prover, const Def& item) {
  for (const Clause& clause : written_predicates_of(world, item)) {
    prover.prove_well_formed(clause);
    // A bound that mentions no parameter must simply be true.
    const Predicate predicate = clause.predicate;
    const bool is_global = !predicate->is(TyKind::kOutlives) && !any_part(predicate, [](Ty part) {
      return part->is(TyKind::kParam) || (part->is_region() && !part->is(TyKind::kStatic));
    });
    if (is_global && !is_under_binder(item, clause.span))
      Prover(world, empty_env(world)).prove(predicate, clause.span);
  }
}

// A default that mentions no parameter must meet the bounds that are about it alone.
void prove_default(World& world, Prover& prover, const Def& item, const Def& param) {
  const Ty fallback = param.kind == DefKind::kLifetimeParam ? nullptr : default_of(world, param);
  const auto is_param = [](Ty part) {
    return part->is(TyKind::kParam) || part->is(TyKind::kRegionParam);
  };
  if (fallback == nullptr || any_part(fallback, is_param)) return;
  prove_written(world, prover, param);
  for (const Clause& clause : written_predicates_of(world, item)) {
    const Predicate bound = clause.predicate;
    const bool is_about_others = any_part(bound, [&](Ty part) {
      return part->is_region() || (part->is(TyKind::kParam) && part->def != &param);
    });
    if (is_about_others || !bound->has(Term::kParams)) continue;
    prover.prove(fold(world, bound, [&](Ty part) { return is_param(part) ? fallback : nullptr; }),
                 clause.span);
  }
}

void prove_fields(World& world, Prover& prover, const Def& adt) {
  for (const Def* variant : adt.variants) {
    for (const Def* field : variant->fields) {
      prove_written(world, prover, *field);
      const Ty type = type_of(world, *field);
      const bool may_be_unsized =
          adt.kind == DefKind::kStruct && field == variant->fields.back() &&
          !(has_repr(adt, "packed") &&
            needs_drop(world, prover.inference.env(),
                       normalise_erased(world, prover.inference.env(), type)));
      if (!may_be_unsized) prover.prove(make_sized(world, type), field->field->type->span);
    }
  }
}

// The pointers through which a method may take `self`.
bool is_receiver_pointer(Ty type) {
  if (!type->is(TyKind::kAdt)) return type->is(TyKind::kRef);
  const Symbol name = type->def->name;
  return type->def->crate->is_std &&
         (name == "Box" || name == "Rc" || name == "Arc" || name == "Pin");
}

void check_receiver(World& world, Prover& prover, const Def& method) {
  const Span span = syntax_of<ast::Function>(method).params[0].type->span;
  const Def& container = *method.parent;
  const Ty self =
      prover.normalise(container.kind == DefKind::kImpl ? type_of(world, container)
                                                        : identity_args(world, container)[0],
                       span);
  Ty type = prover.normalise(signature_of(world, method)->args[0], span);
  if (self->has(Term::kErrors) || type->has(Term::kErrors)) return;
  while (!prover.inference.can_unify(type, self) && is_receiver_pointer(type))
    type = type->args.back();
  if (prover.inference.can_unify(type, self)) {
    prover.lifetimes.origin = {Prover::Kind::kSignature, span};
    return prover.lifetimes.relate(type, self, Variance::kInvariant);
  }
  if (type->is(TyKind::kParam) && type->def->parent == &method) {
    return ill_formed(world, span, kGenericReceiver,
                      "the type of `self` cannot be a parameter of the method");
  }
  const Predicate derefs =
      make(world, TyKind::kImplements, resolve::lang_item(world, "deref"), {type});
  const bool is_pointer =
      type->is(TyKind::kPointer) || holds(world, prover.inference.env(), derefs, span);
  if (is_pointer && (mentions(type, self) || type->is(TyKind::kParam))) {
    return ill_formed(world, span, kUnstableFeature,
                      "`{}` is not yet allowed as the type of `self`", to_string(type));
  }

  ill_formed(world, span, kBadReceiver, "`self` cannot have the type `{}`", to_string(type));
}

// A clause with no bounds asks that its type be well formed. If that type holds the item's own, or
// one of its associated types, this asks for the clause again.
void check_empty_clauses(World& world, const Def& item) {
  const auto needs_item = [&](Ty part) {
    if (is_adt(item)) return part == type_of(world, item);
    return part->is(TyKind::kProjection) && (part->def == &item || part->def->parent == &item) &&
           part->args[0] == identity_args(world, item)[0];
  };
  for (const ast::WherePredicate& clause : item.item->generics.predicates) {
    if (clause.type == nullptr || !clause.bounds.empty()) continue;
    if (!any_part(Converter(world, item).type(*clause.type), needs_item)) continue;
    world.context().fail(stable::kTraitBounds, clause.type->span, kSolverOverflow,
                         "`{}` is well formed only if it is well formed", item.name);
  }
}

void prove_value(World& world, Prover& prover, const Def& item) {
  const Ty type = type_of(world, item);
  if (item.kind == DefKind::kConst) {
    const auto& written = syntax_of<ast::Const>(item);
    if (written.value != nullptr) prover.prove(make_sized(world, type), written.type->span);
    return;
  }
  const auto& written = syntax_of<ast::Static>(item);
  prover.prove(make_sized(world, type), written.type->span);
  if (written.is_mut || is_foreign(item)) return;
  prover.prove(make(world, TyKind::kImplements, resolve::lang_item(world, "sync"), {type}),
               written.type->span);
}

}  // namespace

void check_signature(World& world, const Def& item) {
  // An alias is checked where it is used.
  if (item.kind == DefKind::kAlias && container_of(item) == nullptr) return;
  Prover prover(world, item);
  prove_written(world, prover, item);
  prove_clauses(world, prover, item);
  for (const Def* param : item.params) prove_default(world, prover, item, *param);
  if (is_adt(item)) prove_fields(world, prover, item);
  if (is_adt(item) || item.kind == DefKind::kTrait || item.kind == DefKind::kAlias)
    check_empty_clauses(world, item);
  if (has_self_param(item) && container_of(item) != nullptr) check_receiver(world, prover, item);
  if (item.kind == DefKind::kConst || item.kind == DefKind::kStatic)
    prove_value(world, prover, item);
  if (item.kind == DefKind::kAlias && item.parent->kind == DefKind::kTrait) {
    for (const Clause& clause : item_bounds_of(world, item)) prover.prove_well_formed(clause);
  }
  prover.lifetimes.report();
}

void check_main(World& world, const Crate& crate) {
  if (crate.main == nullptr || crate.is_library) return;
  const Def& main = *crate.main;
  const ast::Generics& generics = main.item->generics;
  const auto& written = syntax_of<ast::Function>(main);
  const Ty signature = signature_of(world, main);
  if (!std::ranges::all_of(generics_of(world, main).params, &ParamInfo::is_late_bound)) {
    return ill_formed(world, generics.params_span, kGenericMain, "`main` cannot be generic");
  }
  if (!predicates_of(world, main).empty()) {
    return ill_formed(world, generics.where_span, kMainWhereClause,
                      "`main` cannot have a `where` clause");
  }
  if (written.is_async)
    return ill_formed(world, written.signature_span, kAsyncMain, "`main` cannot be `async`");
  if (written.result != nullptr) {
    const Def& termination = resolve::lang_item(world, "termination");
    Prover(world, main)
        .prove(make(world, TyKind::kImplements, termination, {signature->args.back()}),
               written.result->span);
  }
  if (signature->abi() != 0)
    return ill_formed(world, written.signature_span, kMismatchedTypes,
                      "`main` must have the ABI of Rust");
  if (is_foreign(main)) return ill_formed(world, main.span, {}, "`main` cannot be foreign");
  if (!written.params.empty() || written.is_unsafe) {
    ill_formed(world, written.signature_span, kMainSignature,
               "`main` must be a safe function with no parameters");
  }
}

}  // namespace fieldspec::types::items
