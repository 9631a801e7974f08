// Generic parameters: that each is used, where one may have a default, and a const one's type.
#include <algorithm>

#include "oracle/types/items/checks.h"

namespace fieldspec::types::items {
namespace {

using Known = std::vector<bool>;  // For each parameter.

bool is_parameter(Ty term) {
  return term->is(TyKind::kParam) || (term->is(TyKind::kRegionParam) && !term->is_open);
}

// A projection does not tell its arguments.
void mark_determined(Ty term, Known& known) {
  if (is_parameter(term)) known[term->param_index()] = true;
  if (term->is(TyKind::kProjection)) return;
  for (const Ty arg : term->args) mark_determined(arg, known);
}

// `T: Trait<Name = U>` determines `U` once `T` is known, unless that is the impl's own trait.
void follow_projections(World& world, const Def& item, Predicate own_trait, Known& known) {
  for (Known before; before != known;) {
    before = known;
    for (const Clause& clause : predicates_of(world, item)) {
      const Predicate bound = clause.predicate;
      if (!bound->is(TyKind::kProjects) || trait_ref_behind(world, bound) == own_trait) continue;
      const Ty inputs = make_tuple(world, bound->args.first(bound->args.size() - 1));
      if (!any_part(inputs,
                    [&](Ty part) { return is_parameter(part) && !known[part->param_index()]; })) {
        mark_determined(bound->args.back(), known);
      }
    }
  }
}

void check_used_in_adt(World& world, const Def& adt) {
  std::vector<Ty> types;
  for (const Def* variant : adt.variants) {
    for (const Def* field : variant->fields) types.push_back(type_of(world, *field));
  }
  const Ty fields = make_tuple(world, types);
  if (fields->has(Term::kErrors)) return;
  Known used;
  for (const Variance variance : variances_of(world, adt))
    used.push_back(variance != Variance::kBivariant);
  follow_projections(world, adt, nullptr, used);
  for (std::size_t i = 0; i < used.size(); ++i) {
    if (used[i]) continue;
    const Def& param = *adt.params[i];
    const Ty term = identity_args(world, adt)[i];
    const std::size_t faults = world.context().fault_count();
    // Rustc points at the first use of a type parameter that is only passed on to the type itself.
    for (const Def* variant : adt.variants) {
      for (const Def* field : variant->fields) {
        if (term->is_region() || faults != world.context().fault_count() ||
            !mentions(type_of(world, *field), term))
          continue;
        if (!any_part(type_of(world, *field), [&](Ty part) { return part->def == &adt; })) continue;
        ill_formed(world, field->field->type->span, {}, "`{}` is used only recursively",
                   param.name);
      }
    }
    if (faults == world.context().fault_count())
      ill_formed(world, param.span, kUnusedParameter, "`{}` is never used", param.name);
  }
}

void check_used_in_alias(World& world, const Def& alias) {
  const Ty type = type_of(world, alias);
  if (type->has(Term::kErrors)) return;
  for (const Ty param : identity_args(world, alias)) {
    if (param->def->kind != DefKind::kTypeParam || mentions(type, param)) continue;
    ill_formed(world, param->def->span, kUnusedAliasParameter, "`{}` is never used",
               param->def->name);
  }
}

void check_const_parameter(World& world, const Def& item, const Def& param) {
  const Ty type = type_of(world, param);
  if (type->kind <= TyKind::kInt || type->has(Term::kErrors)) return;
  if (type->has(Term::kProjections) ||
      (item.kind == DefKind::kAlias && container_of(item) == nullptr)) {
    unsupported(param.span, "a const parameter of this type");
  }
  ill_formed(world, param.param->type->span, {},
             "a const parameter is an integer, a `bool` or a `char`");
}

bool may_allow_lints(const Def& item) {
  for (const Def* def = &item; def != nullptr; def = def->parent) {
    if (def->attributes == nullptr) continue;
    for (const std::string_view level : {"allow", "warn", "expect"}) {
      if (ast::find_attribute(*def->attributes, level) != nullptr) return true;
    }
  }
  return false;
}

void check_default_allowed(World& world, const Def& item, const Def& param) {
  const bool is_member = container_of(item) != nullptr;
  if (is_adt(item) || item.kind == DefKind::kTrait || (item.kind == DefKind::kAlias && !is_member))
    return;
  if (param.kind == DefKind::kLifetimeParam || default_of(world, param) == nullptr) return;
  if (param.kind == DefKind::kTypeParam && item.kind != DefKind::kAlias && may_allow_lints(item)) {
    unsupported(param.span, "a default for a type parameter of a function or an impl");
  }
  ill_formed(world, param.span, {}, "a parameter cannot have a default here");
}

}  // namespace

void check_parameters(World& world, const Def& item) {
  if (item.params.empty()) return;
  for (const Def* param : item.params) {
    if (param->kind == DefKind::kConstParam) check_const_parameter(world, item, *param);
    check_default_allowed(world, item, *param);
  }
  if (is_foreign(item) && item.item->generics.params.size() > lifetime_param_count(item)) {
    ill_formed(world, item.span, kGenericForeignItem,
               "a foreign function can have only lifetime parameters");
  }
  if (is_adt(item)) check_used_in_adt(world, item);
  if (item.kind == DefKind::kAlias && container_of(item) == nullptr)
    check_used_in_alias(world, item);
}

bool check_constrained_parameters(World& world, const Def& impl) {
  const Ty header = header_of_impl(world, impl);
  if (impl.params.empty() || header->has(Term::kErrors)) return true;
  const Args identity = identity_args(world, impl);
  Known known(identity.size());
  mark_determined(header, known);
  follow_projections(world, impl, trait_ref_of(world, impl), known);
  bool is_sound = true;
  for (std::size_t i = 0; i < identity.size(); ++i) {
    const Ty param = identity[i];
    // A free lifetime does no harm unless an associated type depends on it.
    const auto depends = [&](const Def* member) {
      return member->kind == DefKind::kAlias && mentions(type_of(world, *member), param);
    };
    if (known[i] || param->def == nullptr ||
        (param->is_region() && std::ranges::none_of(impl.members, depends)))
      continue;
    incoherent(world, param->def->span, kUnconstrainedParameter,
               "nothing in the impl's header determines `{}`", param->def->name);
    is_sound = is_sound && param->is_region();
  }
  return is_sound;
}

}  // namespace fieldspec::types::items
