// Paths that name values, structs and variants.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/resolve/library.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/stable.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {
namespace {

const Def* variant_named(Ty type, Symbol name) {
  if (!type->is(TyKind::kAdt) || type->def->kind != DefKind::kEnum) return nullptr;
  const auto found = std::ranges::find(type->def->variants, name, &Def::name);
  return found != type->def->variants.end() ? *found : nullptr;
}

bool is_whole(const ast::Path& path) {
  return path.self_type == nullptr && path.res.segments == path.segments.size();
}

}  // namespace

Expr* Typer::infer_node(const ast::PathExpr& node, const ast::Expr& expr, Expect /*expect*/) {
  Expr* value = value_path(node.path, node.scope);
  // A function takes and gives only sized values. A call checks that of its own arguments.
  if (value->is(ExprKind::kFunction) && &expr != callee_) {
    for (const Ty part : callable_signature(value->type, expr.span)->args)
      deferred_.sized.emplace_back(part, expr.span);
  }
  return value;
}

Expr* Typer::value_path(const ast::Path& path, const Def* scope) {
  const ast::Res& res = path.res;
  if (res.kind == ast::Res::Kind::kLocal) {
    converter_.forbid_args(path.segments[0]);
    const auto found = variables_.find(res.binding);
    if (found == variables_.end()) return error_expr(path.span);
    Expr* use = make(ExprKind::kVariable, found->second->type, path.span);
    use->variable = found->second;
    return use;
  }
  const std::size_t last = path.segments.size() - 1;
  const bool names_def = res.kind == ast::Res::Kind::kDef;
  if (names_def && res.def->kind == DefKind::kTrait && res.segments == last)
    return trait_value(path, *res.def, last);
  if (names_def && res.segments > last && container_of(*res.def) != nullptr) {
    return trait_value(path, *res.def->parent, last);
  }
  return is_whole(path) ? defined_value(path) : relative_value(path, scope);
}

Expr* Typer::defined_value(const ast::Path& path) {
  const Def* def = path.res.def;
  if (def == nullptr) return error_expr(path.span);
  if (path.res.kind == ast::Res::Kind::kSelf || def->kind == DefKind::kStruct ||
      def->kind == DefKind::kVariant) {
    if (path.res.kind == ast::Res::Kind::kSelf) {
      const Ty self = def->kind == DefKind::kTrait ? common_.unit : type_of(world_, *def);
      if (self->is(TyKind::kError)) return error_expr(path.span);
      if (!self->is(TyKind::kAdt) || self->def->kind != DefKind::kStruct ||
          self->def->shape == ast::Shape::kNamed) {
        return error(path.span, {}, "`Self` is a value only for a tuple struct or a unit struct");
      }
      const auto is_visible = [&](const Def* field) { return resolve::is_visible(*field, owner_); };
      if (!std::ranges::all_of(self->def->fields, is_visible)) {
        context_.fail(stable::kNamePrivacy, path.span, kPrivateItem, "this constructor is private");
      }
    }
    return constructor(variant_path(path), path.span);
  }
  for (std::size_t i = 0; i + 1 < path.segments.size(); ++i)
    converter_.forbid_args(path.segments[i]);
  if (def->kind == DefKind::kFunction || def->kind == DefKind::kConst) {
    return item_value(*def, converter_.args_for(*def, path.segments.back(), {}, true), path.span);
  }
  converter_.forbid_args(path.segments.back());
  Expr* node =
      make(ExprKind::kStatic, normalise_written(type_of(world_, *def), path.span), path.span);
  node->def = def;
  if (def->kind == DefKind::kConstParam) {
    const Generics& generics = generics_of(world_, owner_);
    const auto index =
        std::ranges::find(generics.params, def, &ParamInfo::def) - generics.params.begin();
    if (index == std::ssize(generics.params))
      unsupported(path.span, "a parameter outside its item");
    node->kind = ExprKind::kConstParam;
    node->args = generics.identity.subspan(static_cast<std::size_t>(index), 1);
  }
  return node;
}

// `Trait::name` or `<T as Trait>::name`.
Expr* Typer::trait_value(const ast::Path& path, const Def& trait, std::size_t trait_segments) {
  const ast::PathSegment& segment = path.segments.back();
  const Def* item = find_member(trait, segment.name.name);
  if (item == nullptr) {
    if (path.self_type == nullptr) return relative_value(path, nullptr);
    context_.fail(stable::kNameResolution, segment.name.span, kUnknownAssociatedItem,
                  "`{}` has no item `{}`", trait.name, segment.name.name);
    return error_expr(path.span);
  }
  resolve::refuse_if_unusable(world_, *item, segment.name.span);
  const Ty self = path.self_type != nullptr ? converter_.type(*path.self_type) : inference_.fresh();
  Args outer = keep_args(world_, std::array{self});
  // `Add::add` leaves the trait's arguments to inference, but `<T as Add>::add` takes their
  // defaults.
  const bool infers_omitted = path.self_type == nullptr;
  outer = trait_segments > 0
              ? converter_.args_for(trait, path.segments[trait_segments - 1], outer, infers_omitted)
              : inference_.fresh_args(trait, outer);
  if (path.self_type == nullptr) blame_.inferred_selves.emplace_back(self, path.span);
  return item_value(*item, converter_.args_for(*item, segment, outer, true), path.span);
}

// `Type::name`.
Expr* Typer::relative_value(const ast::Path& path, const Def* scope) {
  const ast::PathSegment& segment = path.segments.back();
  const Ty written = converter_.path_type(path, path.segments.size() - 1, true);
  const Ty type = resolve_with_obligations(normalise_written(written, path.span));
  if (references_error(type)) return error_expr(path.span);
  if (const Def* variant = variant_named(type, segment.name.name)) {
    converter_.forbid_args(segment);
    return constructor(instantiate_variant(*variant, written, path.span), path.span);
  }
  const Pick pick = find_associated(type, segment.name, scope);
  if (pick.item == nullptr) return error_expr(path.span);
  const bool in_trait = pick.item->parent->kind == DefKind::kTrait;
  const Args outer = container_args(pick, type, path.span);
  std::vector<Ty> first(outer.begin(), outer.end());
  if (in_trait) first[0] = written;
  Expr* node =
      item_value(*pick.item, converter_.args_for(*pick.item, segment, first, true), path.span);
  if (!in_trait) node->annotation.self = user_annotation(written);
  return node;
}

// The arguments of the trait or impl in which an item was found.
Args Typer::container_args(const Pick& pick, Ty self_type, Span span) {
  if (pick.bound != nullptr) return pick.bound->args;
  const Def& container = *pick.item->parent;
  const Args args = inference_.fresh_args(container);
  if (self_type != nullptr) {
    const bool is_trait = container.kind == DefKind::kTrait;
    inference_.unify(is_trait ? args[0] : instantiate(type_of(world_, container), args, span),
                     self_type);
  }
  return args;
}

// A function or a constant, with arguments from the converter.
Expr* Typer::item_value(const Def& item, Args written, Span span) {
  if (item.parent->lang == "drop")
    return error(span, kDestructorCalled, "a destructor cannot be called by name");
  const Ty annotation = types::make_tuple(world_, written);
  const Args args = normalise_written(annotation, span)->args;
  inference_.require_bounds(item, args, span);
  Expr* node = nullptr;
  if (item.kind == DefKind::kFunction) {
    node = make(ExprKind::kFunction, types::make(world_, TyKind::kFnDef, item, args), span);
  } else {
    node = make(ExprKind::kConstant, instantiate(type_of(world_, item), args, span), span);
    node->def = &item;
    node->args = args;
  }
  node->annotation.args = user_annotation(annotation);
  return node;
}

Expr* Typer::constructor(const VariantPath& named, Span span) {
  const Def* variant = named.variant;
  if (variant == nullptr) return error_expr(span);
  if (variant->shape == ast::Shape::kNamed) {
    return error(span, in_tuple_pattern_ ? kNotATuplePattern : kNotAUnitValue,
                 "`{}` has named fields, so it is no value", variant->name);
  }
  if (variant->kind == DefKind::kVariant && is_foreign_non_exhaustive(*variant)) {
    context_.fail(stable::kNamePrivacy, span, kPrivateItem, "the constructor `{}` is private",
                  variant->name);
  }
  if (variant->shape == ast::Shape::kUnit) {
    Expr* value = make(ExprKind::kAdt, named.type, span);
    value->def = variant;
    value->annotation.type = named.annotation;
    return value;
  }
  Expr* function = make(ExprKind::kFunction,
                        types::make(world_, TyKind::kFnDef, *variant, named.type->args), span);
  if (named.annotation != nullptr && named.annotation->is(TyKind::kAdt)) {
    function->annotation.args = types::make_tuple(world_, named.annotation->args);
  }
  return function;
}

bool Typer::is_foreign_non_exhaustive(const Def& variant) const {
  return variant.crate != owner_.crate && variant.attributes != nullptr &&
         ast::find_attribute(*variant.attributes, "non_exhaustive") != nullptr;
}

Typer::VariantPath Typer::instantiate_variant(const Def& variant, Ty written, Span span) {
  const Ty type = inference_.shallow(normalise_written(written, span));
  if (!type->is(TyKind::kAdt)) return {};
  inference_.require_bounds(*type->def, type->args, span);
  return {&variant, type, user_annotation(written)};
}

// The arguments may follow the enum or the variant.
Typer::VariantPath Typer::enum_variant(const ast::Path& path) {
  const Def& variant = *path.res.def;
  const std::size_t last = path.segments.size() - 1;
  const std::size_t given = last > 0 && path.segments[last - 1].args != nullptr ? last - 1 : last;
  for (std::size_t i = 0; i <= last; ++i) {
    if (i != given) converter_.forbid_args(path.segments[i]);
  }
  const Args args = converter_.args_for(*variant.parent, path.segments[given], {}, true);
  return instantiate_variant(variant, types::make(world_, TyKind::kAdt, *variant.parent, args),
                             path.span);
}

Typer::VariantPath Typer::variant_path(const ast::Path& path) {
  if (is_whole(path) && path.res.kind == ast::Res::Kind::kDef &&
      path.res.def->kind == DefKind::kVariant) {
    return enum_variant(path);
  }
  const std::size_t count = path.segments.size();
  Ty written = nullptr;
  if (is_whole(path) ||
      (path.self_type != nullptr && path.trait_segments == count - 1 && count > 1)) {
    written = converter_.path_type(path, count, true);
  } else {
    const Ty outer = converter_.path_type(path, count - 1, true);
    const Ty type = resolve_with_obligations(normalise_written(outer, path.span));
    if (const Def* variant = variant_named(type, path.segments.back().name.name)) {
      converter_.forbid_args(path.segments.back());
      return instantiate_variant(*variant, outer, path.span);
    }
    written = converter_.associated_type(outer, path, count - 1, true);
  }
  const Ty type = resolve_with_obligations(normalise_written(written, path.span));
  if (type->is(TyKind::kAdt) && type->def->kind != DefKind::kEnum)
    return instantiate_variant(*type->def, written, path.span);
  if (!references_error(type))
    error(path.span, kLiteralOfNonStruct, "`{}` is no struct, union or variant", show(type));
  return {};
}

}  // namespace fieldspec::types
