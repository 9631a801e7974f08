// The clauses of items, and what follows from them through supertraits.
#include <algorithm>

#include "oracle/resolve/resolve.h"
#include "oracle/specs/stable.h"
#include "oracle/types/const_traits.h"
#include "oracle/types/convert/convert.h"
#include "oracle/types/env.h"
#include "oracle/types/facts.h"
#include "oracle/types/return_position.h"
#include "oracle/types/terms.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

// Supertraits that keep making new predicates are a cycle, which is an error elsewhere.
constexpr std::size_t kMostElaborated = 4096;

Clauses keep_clauses(World& world, const std::vector<Clause>& clauses) {
  return world.arena.copy(Clauses(clauses));
}

void add_param_bounds(World& world, Converter& converter, const Def& owner, const Def& param,
                      Ty term, std::vector<Clause>& clauses) {
  if (param.param == nullptr) {
    converter.elide(Converter::Elision::kUnstable);
    converter.sized_bounds(term, std::get<ast::ImplType>(param.impl_type->node).bounds,
                           param.impl_type->span, clauses);
    converter.elide(Converter::Elision::kForbidden);
    return;
  }
  if (param.kind == DefKind::kTypeParam &&
      std::ranges::none_of(written_bounds_on(owner, param), &ast::Bound::is_maybe)) {
    const Def& sized = resolve::lang_item(world, "sized");
    clauses.push_back({make(world, TyKind::kImplements, sized, {term}), param.span});
  }
  converter.bounds(term, param.param->bounds, clauses);
}

void add_where_predicate(World& world, Converter& converter, const ast::WherePredicate& written,
                         std::vector<Clause>& clauses) {
  const std::size_t first = clauses.size();
  converter.bounds(
      written.lifetime ? converter.region(*written.lifetime) : converter.type(*written.type),
      written.bounds, clauses);
  if (written.binder.empty()) return;
  for (const ast::Bound* bound : written.bounds) {
    if (bound->binder.empty()) continue;
    world.context().fail(stable::kItemWellFormed, bound->span, kNestedBinder,
                         "`for<..>` cannot stand within another");
  }
  for (Clause& clause : std::span(clauses).subspan(first)) {
    clause.predicate =
        bind_regions(world, clause.predicate, [](Ty region) { return region->is_open; });
  }
}

std::vector<Clause> convert_predicates(World& world, const Def& def) {
  std::vector<Clause> clauses;
  if (def.item == nullptr) return clauses;
  const Generics& generics = generics_of(world, def);
  Converter converter(world, def);
  converter.elide(Converter::Elision::kForbidden);
  for (std::size_t i = generics.parent_count; i < generics.params.size(); ++i) {
    const Def* param = generics.params[i].def;
    if (param == &def) {
      converter.bounds(generics.identity[i], syntax_of<ast::Trait>(def).supertraits, clauses);
    } else if (param != nullptr) {
      add_param_bounds(world, converter, def, *param, generics.identity[i], clauses);
    }
  }
  for (const ast::WherePredicate& written : def.item->generics.predicates) {
    add_where_predicate(world, converter, written, clauses);
  }
  note_written(world, def, converter);
  return clauses;
}

std::vector<Clause> all_predicates(World& world, const Def& def) {
  std::vector<Clause> clauses;
  const auto append = [&](Clauses more) {
    clauses.insert(clauses.end(), more.begin(), more.end());
  };
  if (const Def* container = container_of(def)) append(predicates_of(world, *container));
  append(written_predicates_of(world, def));
  if (def.kind == DefKind::kTrait) {
    clauses.push_back({make(world, TyKind::kImplements, def, identity_args(world, def)), def.span});
  } else if (def.kind == DefKind::kStruct || def.kind == DefKind::kEnum ||
             def.kind == DefKind::kUnion) {
    append(implied_outlives_of(world, def));
  }
  return clauses;
}

// Whether the predicate is about `subject`, or about an associated type of it at any depth.
bool is_rooted_in(Predicate predicate, Ty subject) {
  Ty self = predicate->args[0];
  while (self != subject && self->is(TyKind::kProjection)) self = self->args[0];
  return self == subject;
}

std::vector<Clause> associated_type_bounds(World& world, const Def& alias) {
  std::vector<Clause> clauses;
  const Ty subject = make(world, TyKind::kProjection, alias, identity_args(world, alias));
  Converter converter(world, alias);
  converter.elide(Converter::Elision::kForbidden);
  converter.sized_bounds(subject, syntax_of<ast::Alias>(alias).bounds, alias.span, clauses);
  note_written(world, alias, converter);
  for (const Clause& clause : written_predicates_of(world, *alias.parent)) {
    if (clause.predicate->args[0] == subject) clauses.push_back(clause);
  }
  return clauses;
}

std::vector<Clause> bounds_on_self(World& world, const Def& trait) {
  std::vector<Clause> clauses;
  const Ty self = identity_args(world, trait)[0];
  for (const Clause& clause : written_predicates_of(world, trait)) {
    // `trait A: B<Item: C>` implies its inner bound. `where Self::Item: C` is not a supertrait.
    const bool is_in_header = clause.span.lo < trait.item->generics.where_span.lo ||
                              trait.item->generics.predicates.empty();
    if (clause.predicate->args[0] == self ||
        (is_in_header && is_rooted_in(clause.predicate, self))) {
      clauses.push_back(clause);
    }
  }
  return clauses;
}

// A clause of a trait, for the arguments of `trait_ref`. The two binders become one.
Predicate inherit(World& world, Predicate clause, Predicate trait_ref) {
  if (!trait_ref->has(Term::kBoundRegions)) return substitute(world, clause, trait_ref->args);
  const u128 binder = u128{1} << 64U;  // Unlike that of any binder in conversion.
  const Predicate open = instantiate(world, trait_ref, [&](Ty bound) {
    return make_open_region(world, nullptr, binder, bound->bound_index());
  });
  return bind_regions(world, substitute(world, clause, open->args),
                      [&](Ty region) { return region->value == binder; });
}

}  // namespace

Clauses written_predicates_of(World& world, const Def& def) {
  return facts_of(world, def).written_predicates.get(world, def, [&] {
    return keep_clauses(world, convert_predicates(world, def));
  });
}

Clauses predicates_of(World& world, const Def& def) {
  const Def& owner = generics_owner(def);
  return facts_of(world, owner).predicates.get(world, owner, [&] {
    return keep_clauses(world, all_predicates(world, owner));
  });
}

Clauses own_predicates_of(World& world, const Def& def) {
  const Def* container = container_of(generics_owner(def));
  return predicates_of(world, def)
      .subspan(container != nullptr ? predicates_of(world, *container).size() : 0);
}

Clauses super_predicates_of(World& world, const Def& trait) {
  return facts_of(world, trait).bounds.get(world, trait, [&] {
    return keep_clauses(world, bounds_on_self(world, trait));
  });
}

Clauses item_bounds_of(World& world, const Def& alias) {
  Lazy<Clauses>& bounds = facts_of(world, alias).bounds;
  if (alias.kind == DefKind::kAlias) {
    return bounds.get(world, alias,
                      [&] { return keep_clauses(world, associated_type_bounds(world, alias)); });
  }
  // An opaque type's are converted with the signature, whose inputs settle what is elided in them.
  signature_of(world, generics_owner(alias));
  return bounds.known() != nullptr ? *bounds.known() : Clauses();
}

void elaborate(World& world, std::vector<Predicate>& predicates) {
  std::vector<Predicate> all;
  const auto add = [&](Predicate predicate) {
    if (std::ranges::find(all, predicate) == all.end()) all.push_back(predicate);
  };
  std::ranges::for_each(predicates, add);
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Predicate trait_ref = all[i];
    if (!trait_ref->is(TyKind::kImplements)) continue;
    if (all.size() > predicates.size() + kMostElaborated) {
      unsupported(trait_ref->def->span, "a trait with thousands of supertraits");
    }
    for (const Clause& clause : super_predicates_of(world, *trait_ref->def)) {
      const Predicate implied = inherit(world, clause.predicate, trait_ref);
      add(clause.is_maybe_const && is_const_bound(trait_ref) ? const_version(world, implied)
                                                             : implied);
    }
  }
  predicates = std::move(all);
}

std::vector<Predicate> supertraits_of(World& world, Predicate trait_ref) {
  std::vector<Predicate> predicates{trait_ref};
  elaborate(world, predicates);
  std::erase_if(predicates, [&](Predicate predicate) {
    return !predicate->is(TyKind::kImplements) || predicate->args[0] != trait_ref->args[0];
  });
  return predicates;
}

std::vector<Predicate> predicates_of_dyn(World& world, Ty type) {
  std::vector<Predicate> predicates;
  type = erase_escaping(world, type);
  for (const Ty bound : type->args.subspan(1)) {
    std::vector<Ty> args{type};
    args.insert(args.end(), bound->args.begin(), bound->args.end());
    const bool is_trait = bound->def->kind == DefKind::kTrait;
    predicates.push_back(
        make(world, is_trait ? TyKind::kImplements : TyKind::kProjects, *bound->def, args));
  }
  elaborate(world, predicates);
  return predicates;
}

Ty principal_of(Ty type) {
  const Ty first = type->args.size() > 1 ? type->args[1] : nullptr;
  return first != nullptr && !is_auto_trait(*first->def) ? first : nullptr;
}

std::vector<Predicate> bounds_of_alias(World& world, Ty alias) {
  std::vector<Predicate> predicates;
  for (const Clause& clause : item_bounds_of(world, *alias->def)) {
    const Predicate bound =
        alias->is(TyKind::kProjection) && alias->def->kind == DefKind::kOpaque
            ? opaques_as_projections(world, clause.predicate, generics_owner(*alias->def))
            : clause.predicate;
    predicates.push_back(substitute(world, bound, alias->args));
  }
  // `type A: Trait<B: Bound>` also says something of `<A as Trait>::B`.
  for (Ty outer = alias; outer->is(TyKind::kProjection);) {
    outer = outer->args[0];
    if (!outer->is(TyKind::kProjection) && !outer->is(TyKind::kOpaque)) break;
    for (const Clause& clause : item_bounds_of(world, *outer->def)) {
      if (clause.predicate->args[0]->def != alias->def) continue;
      predicates.push_back(substitute(world, clause.predicate, outer->args));
    }
  }
  elaborate(world, predicates);
  return predicates;
}

bool requires_sized_self(World& world, const Def& member) {
  std::vector<Predicate> predicates;
  for (const Clause& clause : predicates_of(world, member)) predicates.push_back(clause.predicate);
  elaborate(world, predicates);
  const Predicate sized = make(world, TyKind::kImplements, resolve::lang_item(world, "sized"),
                               {identity_args(world, member)[0]});
  return std::ranges::find(predicates, sized) != predicates.end();
}

}  // namespace fieldspec::types
