// Finds a lone name in the scopes around it, and checks that it may be used from so far within.
#include <algorithm>
#include <ranges>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/lexical.h"
#include "oracle/resolve/primitives.h"
#include "oracle/resolve/resolver.h"
#include "oracle/specs/hooks.h"

namespace fieldspec::resolve {
namespace {

bool defines_self(const Def& def, Space space) {
  return (def.kind == DefKind::kImpl && space != Space::kMacro) ||
         (space == Space::kType && (def.kind == DefKind::kTrait || is_adt(def)));
}

Def* param_named(const Def& owner, Symbol name, DefKind kind) {
  for (Def* param : owner.params) {
    if (param->name == name && param->kind == kind) return param;
  }
  return nullptr;
}

// `N` or `{ N }`.
bool is_lone_argument(const ast::Expr& expr) {
  const auto* block = std::get_if<ast::Block>(&expr.node);
  const bool is_braced = block != nullptr && block->statements.empty() && block->result != nullptr;
  const auto* named = std::get_if<ast::PathExpr>(is_braced ? &block->result->node : &expr.node);
  return named != nullptr && is_lone_name(named->path);
}

// Only a constant or a constructor can stop a name from being a new variable.
bool could_be_constant(Symbol name) { return name.text().front() < 'a'; }

}  // namespace

void Resolver::note_boundary(const Def& left, Found& found) {
  if (found.outside_item != nullptr) return;
  if (left.item != nullptr && left.parent->scope != nullptr) {
    found.outside_item = &left;
  } else if (left.kind == DefKind::kFieldDefault) {
    found.outside_default = &left;
  } else if (left.kind == DefKind::kAnonConst) {
    found.outside_constant = &left;
  }
}

Resolver::Found Resolver::find_name(const ast::Ident& name, Space space, bool may_be_new) {
  const Local* local = space == Space::kValue ? locals_.find(name, hygiene_) : nullptr;
  const DefKind param_kind = space == Space::kType ? DefKind::kTypeParam : DefKind::kConstParam;
  const bool is_self = name.name == "Self";
  Found found;
  for (Def* def = owner_;; def = def->parent) {
    if (local != nullptr && local->owner == def) {
      found.res = {.kind = ast::Res::Kind::kLocal, .def = def, .binding = local->binding};
      return found;
    }
    if (Def* param = space == Space::kMacro ? nullptr : param_named(*def, name.name, param_kind)) {
      found.res = {ast::Res::Kind::kDef, param};
      return found;
    }
    if (is_self && defines_self(*def, space)) {
      found.res = {ast::Res::Kind::kSelf, def};
      found.is_value = space == Space::kValue;
      return found;
    }
    if (def->kind == DefKind::kBlock || def->kind == DefKind::kModule) {
      found.binding = member(world(), *def, name.name, space);
      if (found.binding) return found;
    }
    if (def->kind == DefKind::kModule) break;
    note_boundary(*def, found);
  }
  if (is_self || (may_be_new && !could_be_constant(name.name))) return found;
  if (space == Space::kType && is_primitive_name(name.name)) return found;
  found.binding = predefined(world(), *owner_, name.name, space);
  return found;
}

Resolver::Found Resolver::find_lifetime(Symbol name) {
  Found found;
  for (const Def* def = owner_; def->kind != DefKind::kModule; def = def->parent) {
    for (Def* bound : binders_ | std::views::reverse) {
      if (bound->name == name && bound->parent == def) found.res.def = bound;
    }
    if (found.res.def == nullptr) found.res.def = param_named(*def, name, DefKind::kLifetimeParam);
    if (found.res.def != nullptr) break;
    note_boundary(*def, found);
  }
  return found;
}

// Whether a variable, a parameter or `Self` can be used here. If not, that has been reported.
bool Resolver::check_reach(const Found& found, const ast::Ident& name) {
  if (found.res.kind != ast::Res::Kind::kLocal) return check_param_use(found, name);
  bool is_in_item = false;
  for (const Def* def = owner_; def != found.res.def; def = def->parent) {
    if (def->kind == DefKind::kBlock || def->kind == DefKind::kClosure) continue;
    const bool is_constant =
        def->expr != nullptr || def->kind == DefKind::kStatic || def->kind == DefKind::kConst;
    if (is_constant) {
      fail(name.span, kVariableInConstant, "a constant cannot use the variable `{}`", name.name);
      return false;
    }
    is_in_item = true;
  }
  if (is_in_item) fail(name.span, kItemCaptures, "an item cannot capture `{}`", name.name);
  return !is_in_item;
}

bool Resolver::check_param_use(const Found& found, const ast::Ident& name) {
  const Def& def = *found.res.def;
  const bool is_self = found.res.kind == ast::Res::Kind::kSelf;
  // Only a lint objects to the constructor of an outer impl that has no parameters.
  if (found.outside_item != nullptr && !(is_self && found.is_value && def.params.empty())) {
    fail(name.span, kOuterParameter, "`{}` belongs to an outer item", name.name);
    return false;
  }
  const bool is_bound_here = !is_self && std::ranges::count(binders_, &def) > 0;
  if (current_param_ != nullptr && !is_bound_here) {
    const Def* item = current_param_->parent;
    const bool is_in_type =
        current_param_->kind == DefKind::kConstParam && found.outside_constant == nullptr;
    if (is_in_type && (!is_self || def.kind == DefKind::kTrait || !def.params.empty())) {
      fail(name.span, kGenericConstParameterType,
           "the type of a const parameter cannot use another parameter");
      return false;
    }
    if (is_self && &def == item && is_adt(def)) {
      fail(name.span, kSelfInParameterDefault, "a parameter's default cannot use `Self`");
      return false;
    }
    if (!is_self && def.parent == item && def.index >= current_param_->index) {
      fail(name.span, kForwardParameter, "`{}` is not declared before this default", name.name);
      return false;
    }
  }
  if (found.outside_constant != nullptr && !check_use_in_constant(found, name)) return false;
  if (found.outside_default != nullptr) {
    world().context().hooks().default_uses_generics(world().context(), name.span);
  }
  return true;
}

// An anonymous constant may be a const parameter, but not be computed from any parameter. The
// count of a repetition may mention types, as long as its value does not depend on them.
bool Resolver::check_use_in_constant(const Found& found, const ast::Ident& name) {
  const Def& def = *found.res.def;
  const Def& constant = *found.outside_constant;
  const bool is_count = std::ranges::count(repeat_counts_, &constant) > 0;
  if (def.kind == DefKind::kConstParam) {
    if (constant.parent->kind != DefKind::kVariant && is_lone_argument(*constant.expr)) return true;
  } else if (is_count && def.kind != DefKind::kLifetimeParam) {
    return true;
  } else if (found.res.kind == ast::Res::Kind::kSelf && def.kind != DefKind::kTrait) {
    if (def.params.empty()) return true;
    if (def.kind == DefKind::kImpl && std::get<ast::Impl>(def.item->node).trait) {
      unsupported(name.span, "`Self` in an anonymous constant of a generic impl");
    }
  }
  fail(name.span, {}, "this constant cannot depend on the generic `{}`", name.name);
  return false;
}

}  // namespace fieldspec::resolve
