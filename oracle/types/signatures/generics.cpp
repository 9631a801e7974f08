// The generic parameters of an item, elided lifetimes among them.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/types/facts.h"
#include "oracle/types/terms.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

// The lifetimes where an elided one is a new parameter: a function's inputs, or an impl's header.
std::vector<LifetimeUse> input_lifetimes(const Def& def) {
  LifetimeWalk walk;
  if (def.kind == DefKind::kFunction) {
    for (const ast::Param& param : syntax_of<ast::Function>(def).params) walk.type(param.type);
  } else if (def.kind == DefKind::kImpl) {
    const auto& impl = syntax_of<ast::Impl>(def);
    walk.type(impl.self_type);
    if (impl.trait) walk.path(*impl.trait);
  }
  return std::move(walk.uses);
}

bool is_in_bounds(const Def& function, const Def& lifetime) {
  LifetimeWalk walk;
  for (const ast::GenericParam& param : function.item->generics.params) walk.bounds(param.bounds);
  for (const ast::WherePredicate& predicate : function.item->generics.predicates) {
    if (predicate.lifetime) walk.lifetime(*predicate.lifetime);
    walk.type(predicate.type);
    walk.bounds(predicate.bounds);
  }
  return !lifetime.param->bounds.empty() ||
         std::ranges::count(walk.uses, &lifetime, &LifetimeUse::param) > 0;
}

// A lifetime is chosen at each call unless a bound mentions it, or only the result does.
bool is_late_bound(const Def& function, const Def& lifetime,
                   const std::vector<LifetimeUse>& inputs) {
  if (function.kind != DefKind::kFunction || is_in_bounds(function, lifetime)) return false;
  bool is_constrained = false;
  for (const LifetimeUse& use : inputs) {
    if (use.param != &lifetime) continue;
    if (use.in_impl_trait) return false;
    is_constrained = is_constrained || !use.in_projection;
  }
  LifetimeWalk result;
  result.type(syntax_of<ast::Function>(function).result);
  return is_constrained || std::ranges::count(result.uses, &lifetime, &LifetimeUse::param) == 0;
}

ParamInfo describe_param(const Def& owner, const Def& param,
                         const std::vector<LifetimeUse>& inputs) {
  ParamInfo info{.kind = ParamInfo::Kind::kType, .def = &param};
  if (param.kind == DefKind::kConstParam) info.kind = ParamInfo::Kind::kConst;
  if (param.kind == DefKind::kLifetimeParam) {
    info.kind = ParamInfo::Kind::kLifetime;
    info.is_late_bound = is_late_bound(owner, param, inputs);
  }
  info.is_synthetic = param.param == nullptr;
  info.may_dangle = !info.is_synthetic && owner.crate->is_std &&
                    ast::find_attribute(param.param->attributes, "may_dangle") != nullptr;
  return info;
}

Args identity_of(World& world, const std::vector<ParamInfo>& params) {
  std::vector<Ty> terms;
  terms.reserve(params.size());
  for (const ParamInfo& param : params) {
    const bool is_lifetime = param.kind == ParamInfo::Kind::kLifetime;
    terms.push_back(intern(world, {.kind = is_lifetime ? TyKind::kRegionParam : TyKind::kParam,
                                   .index = static_cast<std::uint32_t>(terms.size()),
                                   .def = param.def}));
  }
  return keep_args(world, terms);
}

Generics collect_generics(World& world, const Def& def) {
  Generics generics;
  if (const Def* container = container_of(def)) {
    generics.params = generics_of(world, *container).params;
    generics.parent_count = generics.params.size();
  }
  if (def.kind == DefKind::kTrait) generics.params.push_back({ParamInfo::Kind::kType, &def});
  const std::vector<LifetimeUse> inputs = input_lifetimes(def);
  for (const Def* param : def.params)
    generics.params.push_back(describe_param(def, *param, inputs));
  for (const LifetimeUse& use : inputs) {
    if (use.param != nullptr || use.in_binder || use.in_impl_trait) continue;
    facts_of(world, def).elision_sites.push_back(use.site);
    generics.params.push_back({.kind = ParamInfo::Kind::kLifetime,
                               .def = nullptr,
                               .is_late_bound = def.kind == DefKind::kFunction,
                               .is_synthetic = true});
  }
  generics.identity = identity_of(world, generics.params);
  return generics;
}

}  // namespace

const Def& generics_owner(const Def& def) {
  const Def* owner = &def;
  while (owner->parent != nullptr) {
    switch (owner->kind) {
      case DefKind::kModule:
      case DefKind::kStruct:
      case DefKind::kEnum:
      case DefKind::kUnion:
      case DefKind::kTrait:
      case DefKind::kImpl:
      case DefKind::kAlias:
      case DefKind::kFunction:
      case DefKind::kConst:
      case DefKind::kStatic:
        return *owner;
      default:
        owner = owner->parent;
    }
  }
  return *owner;
}

const Generics& generics_of(World& world, const Def& def) {
  const Def& owner = generics_owner(def);
  return facts_of(world, owner).generics.get(world, owner, [&] {
    return collect_generics(world, owner);
  });
}

}  // namespace fieldspec::types
