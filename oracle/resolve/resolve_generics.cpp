// Resolves generic parameters, bounds, lifetimes, types and generic arguments.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/primitives.h"
#include "oracle/resolve/resolver.h"

namespace fieldspec::resolve {
namespace {

DefKind kind_of_param(const ast::GenericParam& param) {
  if (param.kind == ast::GenericParam::Kind::kLifetime) return DefKind::kLifetimeParam;
  return param.kind == ast::GenericParam::Kind::kType ? DefKind::kTypeParam : DefKind::kConstParam;
}

bool has_param(std::span<Def* const> params, Symbol name) {
  return std::ranges::find(params, name, &Def::name) != params.end();
}

}  // namespace

Def& Resolver::define_param(ast::GenericParam& param, std::span<Def* const> earlier) {
  const auto& [name, span] = param.name;
  const Def* container = owner_->parent;
  const bool is_member =
      container != nullptr && container->scope == nullptr && owner_->item != nullptr;
  if (name == "'static") {
    fail(span, kStaticDeclared, "`'static` cannot be declared");
  } else if (name == "'_") {
    fail(span, kElisionForbidden, "`'_` cannot be declared");
  } else if (has_param(earlier, name)) {
    fail(span, kDuplicateParameter, "`{}` is already a parameter", name);
  } else if (param.kind == ast::GenericParam::Kind::kLifetime) {
    const Found outer = find_lifetime(name);
    if (outer.res.def != nullptr && outer.outside_item == nullptr) {
      fail(span, kShadowedLifetime, "`{}` shadows a lifetime that is in scope", name);
    }
  } else if (is_member && has_param(container->params, name)) {
    fail(span, kDuplicateParameter, "`{}` is already a parameter", name);
  }
  Def& def = add_def(kind_of_param(param), name, param.span);
  def.attributes = &param.attributes;
  def.param = &param;
  param.def = &def;
  return def;
}

void Resolver::resolve_generics(ast::Generics& generics) {
  for (ast::GenericParam& param : generics.params) {
    Def& def = define_param(param, owner_->params);
    def.index = static_cast<std::uint32_t>(owner_->params.size());
    owner_->params.push_back(&def);
  }
  for (ast::GenericParam& param : generics.params) resolve_param(param);
  for (ast::WherePredicate& predicate : generics.predicates) {
    const std::size_t outer = binders_.size();
    open_binder(predicate.binder);
    if (predicate.lifetime) resolve_lifetime(*predicate.lifetime);
    if (predicate.type != nullptr) visit_type(*predicate.type);
    for (ast::Bound* bound : predicate.bounds) visit_bound(*bound);
    binders_.resize(outer);
  }
}

void Resolver::resolve_param(ast::GenericParam& param) {
  {
    const bool is_of_function = owner_->kind == DefKind::kFunction;
    const Setting position(impl_trait_, is_of_function ? ImplTrait::kParameter : impl_trait_);
    for (ast::Bound* bound : param.bounds) visit_bound(*bound);
  }
  const Setting current(current_param_, param.def);
  if (param.type != nullptr) visit_type(*param.type);
  if (param.default_value.value != nullptr) {
    resolve_constant(param.default_value, DefKind::kAnonConst);
  }
}

void Resolver::open_binder(std::vector<ast::GenericParam>& binder) {
  const std::size_t first = binders_.size();
  for (ast::GenericParam& param : binder) {
    if (param.kind != ast::GenericParam::Kind::kLifetime || !param.bounds.empty()) {
      fail(param.span, param.bounds.empty() ? kUnstableFeature : kUncoded,
           "`for<..>` declares only lifetimes without bounds");
    }
    Def& def = define_param(param, std::span(binders_).subspan(first));
    binders_.push_back(&def);
  }
}

void Resolver::resolve_lifetime(ast::Lifetime& lifetime) {
  const auto& [name, span] = lifetime.name;
  if (name.empty() || name == "'_" || name == "'static") return;
  const Found found = find_lifetime(name);
  if (found.res.def == nullptr) {
    fail(span, kUndeclaredLifetime, "the lifetime `{}` is not declared", name);
  } else if (check_param_use(found, lifetime.name)) {
    lifetime.def = found.res.def;
  }
}

void Resolver::visit_bound(ast::Bound& bound) {
  world().guard_stack(bound.span);
  if (bound.lifetime) {
    resolve_lifetime(*bound.lifetime);
    return;
  }
  const std::size_t outer = binders_.size();
  open_binder(bound.binder);
  resolve_path(bound.trait, Role::kTrait);
  binders_.resize(outer);
}

void Resolver::visit_type(ast::Type& type) {
  world().guard_stack(type.span);
  auto& node = type.node;
  if (auto* named = std::get_if<ast::PathType>(&node)) {
    resolve_path(named->path, Role::kType);
  } else if (auto* reference = std::get_if<ast::RefType>(&node)) {
    resolve_lifetime(reference->lifetime);
    visit_type(*reference->pointee);
  } else if (auto* array = std::get_if<ast::ArrayType>(&node)) {
    visit_type(*array->element);
    resolve_constant(array->length, DefKind::kAnonConst);
  } else if (auto* function = std::get_if<ast::FnType>(&node)) {
    const Setting impl_trait(impl_trait_, ImplTrait::kNothing);
    const std::size_t outer = binders_.size();
    open_binder(function->binder);
    for (ast::Type* param : function->params) visit_type(*param);
    if (function->result != nullptr) visit_type(*function->result);
    binders_.resize(outer);
  } else if (auto* opaque = std::get_if<ast::ImplType>(&node)) {
    resolve_impl_trait(type, *opaque);
  } else {
    walk(type);
  }
}

// Where `impl Trait` is not allowed it gets no definition, and conversion reports that.
void Resolver::resolve_impl_trait(ast::Type& type, ast::ImplType& node) {
  if (impl_trait_ != ImplTrait::kNothing) {
    const bool is_param = impl_trait_ == ImplTrait::kParameter;
    node.def = &add_def(is_param ? DefKind::kTypeParam : DefKind::kOpaque,
                        world().intern("impl Trait"), type.span);
    node.def->impl_type = &type;
    node.def->index = static_cast<std::uint32_t>(owner_->params.size());
    if (is_param) owner_->params.push_back(node.def);
  }
  for (ast::Bound* bound : node.bounds) visit_bound(*bound);
  if (!node.captures) return;
  for (ast::GenericArg& captured : *node.captures) resolve_capture(captured);
}

// `use<..>` lists parameters.
void Resolver::resolve_capture(ast::GenericArg& captured) {
  auto* const* type = std::get_if<ast::Type*>(&captured);
  const auto* named = type != nullptr ? std::get_if<ast::PathType>(&(*type)->node) : nullptr;
  if (named != nullptr && is_lone_name(named->path)) {
    const ast::Ident& name = named->path.segments[0].name;
    Found found = find_name(name, Space::kType);
    if (!found.is_known()) found = find_name(name, Space::kValue);
    if (found.res.kind != ast::Res::Kind::kDef && found.res.kind != ast::Res::Kind::kSelf) {
      fail(name.span,
           found.is_known() || is_primitive_name(name.name) ? kBadCapture : kUnknownCapture,
           "`{}` is no generic parameter", name.name);
      return;
    }
  }
  resolve_argument(captured);
}

void Resolver::resolve_args(ast::GenericArgs& args) {
  const Setting impl_trait(impl_trait_, args.is_parenthesised ? ImplTrait::kNothing : impl_trait_);
  for (ast::GenericArg& arg : args.args) resolve_argument(arg);
  for (ast::AssocConstraint& constraint : args.constraints) {
    if (constraint.args != nullptr) resolve_args(*constraint.args);
    if (constraint.type != nullptr) visit_type(*constraint.type);
    for (ast::Bound* bound : constraint.bounds) visit_bound(*bound);
  }
}

// A lone name is a constant only if there is no type of that name.
void Resolver::resolve_argument(ast::GenericArg& arg) {
  if (auto* lifetime = std::get_if<ast::Lifetime>(&arg)) {
    resolve_lifetime(*lifetime);
    return;
  }
  if (auto* constant = std::get_if<ast::AnonConst>(&arg)) {
    resolve_constant(*constant, DefKind::kAnonConst);
    return;
  }
  ast::Type& type = *std::get<ast::Type*>(arg);
  auto* named = std::get_if<ast::PathType>(&type.node);
  const auto is_known = [&](Space space) {
    return find_name(named->path.segments[0].name, space).is_known();
  };
  if (named == nullptr || !is_lone_name(named->path) ||
      is_primitive_name(named->path.segments[0].name.name) || is_known(Space::kType) ||
      !is_known(Space::kValue)) {
    visit_type(type);
    return;
  }
  resolve_path(named->path, Role::kValue);
  if (named->path.res.kind == ast::Res::Kind::kLocal) {
    named->path.res = {};
    fail(type.span, kVariableInConstant, "a constant cannot use a variable");
  }
}

}  // namespace fieldspec::resolve
