// An impl against its trait: the trait's bounds, which members it has, and what they give away.
#include <algorithm>

#include "oracle/resolve/library.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/const_traits.h"
#include "oracle/types/env.h"
#include "oracle/types/items/checks.h"
#include "oracle/types/items/prover.h"
#include "oracle/types/outlives.h"

namespace fieldspec::types::items {
namespace {

// Where the impl gives the subject of a bound of its trait.
Span place_of_subject(World& world, const Def& impl, Predicate bound) {
  const auto& written = syntax_of<ast::Impl>(impl);
  const Def& trait = *trait_of_impl(impl);
  const Ty subject = bound->is(TyKind::kProjects) ? bound->args.back() : bound->args[0];
  if (subject->is(TyKind::kProjection) && subject->def->parent == &trait) {
    if (const Def* member = implementation_in(impl, *subject->def)) {
      return syntax_of<ast::Alias>(*member).type->span;
    }
  }
  return bound->args[0] == identity_args(world, trait)[0] ? written.self_type->span
                                                          : written.trait->span;
}

void prove_trait_bounds(World& world, const Def& impl, Predicate trait_ref) {
  const Clauses clauses = written_predicates_of(world, *trait_ref->def);
  if (clauses.empty()) return;
  std::vector<Predicate> bounds;
  for (const Clause& clause : clauses) bounds.push_back(clause.predicate);
  elaborate(world, bounds);
  Prover prover(world, impl);
  const std::size_t faults = world.context().fault_count();
  for (const Predicate bound : bounds) {
    if (world.context().fault_count() != faults) break;
    const Predicate need = substitute(world, bound, trait_ref->args);
    const Span span = place_of_subject(world, impl, bound);
    if (!need->is(TyKind::kOutlives)) {
      prover.prove(need, span);
      continue;
    }
    for (const Ty part : outlives_components(prover.normalise(need->args[0], span))) {
      prover.prove(make_outlives(world, part, need->args[1]), span);
    }
  }
  prover.lifetimes.report();
}

bool has_default(const Def& member) {
  if (resolve::has_library_attribute(member, "provided")) return true;
  if (member.kind == DefKind::kAlias) return syntax_of<ast::Alias>(member).type != nullptr;
  if (member.kind == DefKind::kConst) return syntax_of<ast::Const>(member).value != nullptr;
  const auto& function = syntax_of<ast::Function>(member);
  return function.body != nullptr || function.deferred_body.first != nullptr;
}

void check_missing_members(World& world, const Def& impl, const Def& trait) {
  for (const Def* declared : trait.members) {
    if (has_default(*declared) || implementation_in(impl, *declared) != nullptr) continue;
    // A type with no size need not have what only sized types can use.
    const Ty self = tail_of(world, param_env_of(world, impl), type_of(world, impl));
    const bool is_unsized =
        self->is(TyKind::kStr) || self->is(TyKind::kSlice) || self->is(TyKind::kDyn);
    if (is_unsized && requires_sized_self(world, *declared)) continue;
    return ill_formed(world, syntax_of<ast::Impl>(impl).header_span, kMissingTraitItem,
                      "this impl of `{}` lacks `{}`", trait.name, declared->name);
  }
}

void report_stray_member(World& world, const Def& member, const Def& trait) {
  const bool is_other_kind = std::ranges::count(trait.members, member.name, &Def::name) > 0;
  ErrorKind kind = is_other_kind ? kUnexpectedMethodMember : kMethodNotInTrait;
  if (member.kind == DefKind::kConst)
    kind = is_other_kind ? kUnexpectedConstMember : kConstNotInTrait;
  if (member.kind == DefKind::kAlias)
    kind = is_other_kind ? kUnexpectedTypeMember : kTypeNotInTrait;
  ill_formed(world, member.item->span, kind, "`{}` declares no such `{}`", trait.name, member.name);
}

// Whether everyone who can see all of `header` can see `def`.
bool is_as_visible(const Def& def, Ty header) {
  return def.visible_in == nullptr || any_part(header, [&](Ty part) {
           const bool is_named =
               part->def != nullptr && !part->is(TyKind::kParam) && !part->is_region();
           return is_named && part->def->visible_in != nullptr &&
                  resolve::is_visible(def, *part->def->visible_in);
         });
}

void check_no_private_type(World& world, const Def& alias, Predicate trait_ref) {
  any_part(type_of(world, alias), [&](Ty part) {
    if (!part->is(TyKind::kAdt) && !part->is(TyKind::kDynBound) && !part->is(TyKind::kProjection))
      return false;
    const Def& named = part->def->kind == DefKind::kAlias ? *part->def->parent : *part->def;
    if (is_as_visible(named, trait_ref)) return false;
    world.context().fail(stable::kNamePrivacy, alias.item->span, kPrivateTypeInInterface,
                         "`{}` is more private than this impl", named.name);
    return true;
  });
}

}  // namespace

void check_trait_impl(World& world, const Def& impl) {
  const Predicate trait_ref = trait_ref_of(world, impl);
  if (trait_ref->has(Term::kErrors)) return;
  const Def& trait = *trait_ref->def;
  prove_trait_bounds(world, impl, trait_ref);
  if (syntax_of<ast::Impl>(impl).is_const) check_const_impl(world, impl);
  check_missing_members(world, impl, trait);
  // What a derive writes fits its trait.
  if (syntax_of<ast::Impl>(impl).is_derived) return;
  for (const Def* member : impl.members) {
    const Def* declared = trait_member_of(*member);
    if (declared == nullptr) {
      report_stray_member(world, *member, trait);
      continue;
    }
    resolve::refuse_if_unusable(world, *declared, member->span);
    if (implementation_in(impl, *declared) != member) {
      ill_formed(world, member->item->span, kImplementedTwice, "`{}` is implemented twice",
                 member->name);
      continue;
    }
    compare_member(world, *member, *declared);
    if (member->kind == DefKind::kAlias) check_no_private_type(world, *member, trait_ref);
  }
}

}  // namespace fieldspec::types::items
