// Walks over signatures as they are written.
#include "oracle/types/written.h"

#include <algorithm>

namespace fieldspec::types {
namespace {

bool gives_lifetimes(const ast::PathSegment& segment) {
  return segment.args != nullptr && std::ranges::any_of(segment.args->args, [](const auto& arg) {
           return std::holds_alternative<ast::Lifetime>(arg);
         });
}

// The definition that segment number `index` names, if that can have lifetime parameters.
const Def* generic_def_at(const ast::Path& path, std::size_t index) {
  if (path.res.kind != ast::Res::Kind::kDef) return nullptr;
  if (index + 1 == path.res.segments) return path.res.def;
  const bool names_its_trait = index + 1 == path.trait_segments && index + 2 == path.res.segments;
  return names_its_trait ? path.res.def->parent : nullptr;
}

}  // namespace

void LifetimeWalk::lifetime(const ast::Lifetime& written) {
  if (written.def == nullptr && !is_elided(written)) return;
  LifetimeUse& use = uses.emplace_back(place_);
  use.param = written.def;
  use.site = &written;
}

void LifetimeWalk::type(const ast::Type* written) {
  if (written == nullptr) return;
  const LifetimeUse outer = place_;
  const auto& node = written->node;
  if (const auto* named = std::get_if<ast::PathType>(&node)) {
    path(named->path);
  } else if (const auto* reference = std::get_if<ast::RefType>(&node)) {
    lifetime(reference->lifetime);
    type(reference->pointee);
  } else if (const auto* pointer = std::get_if<ast::PointerType>(&node)) {
    type(pointer->pointee);
  } else if (const auto* tuple = std::get_if<ast::TupleType>(&node)) {
    for (const ast::Type* element : tuple->elements) type(element);
  } else if (const auto* array = std::get_if<ast::ArrayType>(&node)) {
    type(array->element);
  } else if (const auto* slice = std::get_if<ast::SliceType>(&node)) {
    type(slice->element);
  } else if (const auto* function = std::get_if<ast::FnType>(&node)) {
    place_.in_binder = true;
    for (const ast::Type* param : function->params) type(param);
    type(function->result);
  } else if (const auto* object = std::get_if<ast::DynType>(&node)) {
    bounds(object->bounds);
  } else if (const auto* opaque = std::get_if<ast::ImplType>(&node)) {
    place_.in_impl_trait = true;
    bounds(opaque->bounds);
  }
  place_ = outer;
}

void LifetimeWalk::path(const ast::Path& written) {
  const LifetimeUse outer = place_;
  place_.in_projection |=
      written.self_type != nullptr || written.res.segments < written.segments.size();
  type(written.self_type);
  for (std::size_t i = 0; i < written.segments.size(); ++i) {
    const ast::PathSegment& segment = written.segments[i];
    const Def* def = generic_def_at(written, i);
    if (def != nullptr && !gives_lifetimes(segment)) {
      LifetimeUse hidden = place_;
      hidden.site = &segment;
      uses.insert(uses.end(), lifetime_param_count(*def), hidden);
    }
    if (segment.args != nullptr) arguments(*segment.args);
  }
  place_ = outer;
}

void LifetimeWalk::arguments(const ast::GenericArgs& written) {
  const LifetimeUse outer = place_;
  place_.in_binder |= written.is_parenthesised;
  for (const ast::GenericArg& arg : written.args) {
    if (const auto* region = std::get_if<ast::Lifetime>(&arg)) lifetime(*region);
    if (const auto* inner = std::get_if<ast::Type*>(&arg)) type(*inner);
  }
  for (const ast::AssocConstraint& constraint : written.constraints) {
    if (constraint.args != nullptr) arguments(*constraint.args);
    type(constraint.type);
    bounds(constraint.bounds);
  }
  place_ = outer;
}

void LifetimeWalk::bounds(const std::vector<ast::Bound*>& written) {
  for (const ast::Bound* bound : written) {
    if (bound->lifetime) {
      lifetime(*bound->lifetime);
    } else {
      path(bound->trait);
    }
  }
}

bool is_elided(const ast::Lifetime& lifetime) {
  return lifetime.name.name.empty() || lifetime.name.name == "'_";
}

std::size_t lifetime_param_count(const Def& def) {
  return static_cast<std::size_t>(
      std::ranges::count(def.params, DefKind::kLifetimeParam, &Def::kind));
}

const ast::Path* path_in(const ast::Type* written) {
  const auto* named = written != nullptr ? std::get_if<ast::PathType>(&written->node) : nullptr;
  return named != nullptr ? &named->path : nullptr;
}

const Def* param_named_by(const ast::Type* written) {
  const ast::Path* path = path_in(written);
  if (path == nullptr || path->self_type != nullptr || path->segments.size() != 1) return nullptr;
  const Def* def = path->res.def;
  const DefKind wanted =
      path->res.kind == ast::Res::Kind::kSelf ? DefKind::kTrait : DefKind::kTypeParam;
  return def != nullptr && def->kind == wanted ? def : nullptr;
}

const Def* trait_named_by(const ast::Bound& bound) {
  const Def* def = bound.lifetime ? nullptr : bound.trait.res.def;
  return def != nullptr && def->kind == DefKind::kTrait ? def : nullptr;
}

std::vector<ast::Bound*> written_bounds_on(const Def& item, const Def& param) {
  std::vector<ast::Bound*> bounds;
  if (&param == &item) {
    bounds = syntax_of<ast::Trait>(item).supertraits;
  } else if (param.parent == &item && param.param != nullptr) {
    bounds = param.param->bounds;
  }
  for (const ast::WherePredicate& predicate : item.item->generics.predicates) {
    if (param_named_by(predicate.type) != &param) continue;
    bounds.insert(bounds.end(), predicate.bounds.begin(), predicate.bounds.end());
  }
  return bounds;
}

bool is_async_result(const Def& opaque) {
  const auto& function = syntax_of<ast::Function>(*opaque.parent);
  return function.is_async && function.result == opaque.impl_type;
}

std::vector<const Def*> supertrait_defs(const Def& trait) {
  std::vector<const Def*> traits{&trait};
  for (std::size_t i = 0; i < traits.size(); ++i) {
    for (const ast::Bound* bound : written_bounds_on(*traits[i], *traits[i])) {
      const Def* super = bound->is_maybe ? nullptr : trait_named_by(*bound);
      if (super != nullptr && std::ranges::count(traits, super) == 0) traits.push_back(super);
    }
  }
  return traits;
}

}  // namespace fieldspec::types
