// Struct literals. The spec decides what fills the fields that are not written.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/stable.h"
#include "oracle/types/body/struct_literals.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {
namespace {

LiteralView::Tail tail_of_literal(const ast::StructLiteral& literal) {
  if (literal.tail == ast::Tail::kNone) return LiteralView::Tail::kNone;
  return literal.tail == ast::Tail::kBase ? LiteralView::Tail::kBase : LiteralView::Tail::kRest;
}

void sort_by_declaration(Expr& literal) {
  std::vector<std::pair<std::uint32_t, Expr*>> fields;
  for (std::size_t i = 0; i < literal.fields.size(); ++i)
    fields.emplace_back(literal.fields[i], literal.operands[i]);
  std::ranges::sort(fields, {}, &std::pair<std::uint32_t, Expr*>::first);
  for (std::size_t i = 0; i < fields.size(); ++i)
    std::tie(literal.fields[i], literal.operands[i]) = fields[i];
}

// The hand-written `impl Default` for `variant` whose function, `owner`, ends in the literal.
const Def* manual_default_around(World& world, const Def& owner, const Def& variant,
                                 const ast::StructLiteral& literal) {
  const Def* impl = container_of(owner);
  if (owner.kind != DefKind::kFunction || impl == nullptr || impl->kind != DefKind::kImpl ||
      variant.shape != ast::Shape::kNamed || variant.crate != owner.crate) {
    return nullptr;
  }
  const Def* trait = trait_of_impl(*impl);
  if (trait == nullptr || trait->lang != "default" || type_of(world, *impl)->def != &variant ||
      ast::find_attribute(impl->item->attributes, "automatically_derived") != nullptr) {
    return nullptr;
  }
  const auto* body = std::get_if<ast::Block>(&std::get<ast::Function>(owner.item->node).body->node);
  const ast::Expr* result = body != nullptr ? body->result : nullptr;
  while (result != nullptr && std::holds_alternative<ast::Paren>(result->node)) {
    result = std::get<ast::Paren>(result->node).inner;
  }
  const bool is_result =
      result != nullptr && std::get_if<ast::StructLiteral>(&result->node) == &literal;
  return is_result && !std::get<ast::Impl>(impl->item->node).is_derived ? impl : nullptr;
}

// `S { a: 1 ..base }` reads as a range. Rustc then reports only the fields that are missing.
bool lacks_comma_before_base(const World& world, const ast::StructLiteral& node,
                             const ast::FieldInit& init, const Def& variant) {
  const auto* range = std::get_if<ast::StructLiteral>(&init.value->node);
  return &init == &node.fields.back() && node.tail == ast::Tail::kNone && range != nullptr &&
         range->fields.size() == 2 &&
         world.sources.mark(init.value->span.mark).kind == Mark::Kind::kRange &&
         variant.kind != DefKind::kUnion &&
         std::ranges::any_of(variant.fields, [&](const Def* field) {
           return field->default_value == nullptr &&
                  std::ranges::none_of(node.fields, [&](const ast::FieldInit& written) {
                    return written.name.name == field->name;
                  });
         });
}

}  // namespace

bool is_default(const Expr& operand) {
  if (!operand.is(ExprKind::kCall)) return operand.is(ExprKind::kDefault);
  const Ty callee = operand.callee()->type;
  return callee->is(TyKind::kFnDef) && callee->def->kind == DefKind::kFieldDefault;
}

// A default that is evaluated at run time is called, as a function with no parameters would be.
// One default that takes another is constant only if that one is, so it passes the question on.
Expr* Typer::take_default(const Def& field, const Expr& literal) {
  const Args args = literal.type->args;
  const Ty type = instantiate(type_of(world_, field), args, literal.span);
  const bool may_run = !enclosing_.is_const || enclosing_.owner->kind == DefKind::kFieldDefault;
  if (may_run && context_.hooks().default_timing(context_, {DefaultSite::Kind::kRunTimeCode,
                                                            literal.span}) == Timing::kRunTime) {
    const Ty callee = types::make(world_, TyKind::kFnDef, *field.default_value, args);
    return make(ExprKind::kCall, type, literal.span,
                {make(ExprKind::kFunction, callee, literal.span)});
  }
  Expr* value = make(ExprKind::kDefault, type, literal.span);
  value->def = field.default_value;
  value->args = args;
  return value;
}

// False unless they all exist and are distinct.
bool Typer::infer_written_fields(const ast::StructLiteral& node, Expr& literal) {
  const Def& variant = *literal.def;
  std::vector<bool> is_written(variant.fields.size());
  bool are_valid = true;
  for (const ast::FieldInit& init : node.fields) {
    const LintScope lints(lint_level_, init.attributes);
    const Def* field = field_named(variant, init.name.name);
    const Span span = init.name.span;
    if (field == nullptr) {
      context_.fail(
          stable::kLiteralUnknownField,
          {span, variant.kind == DefKind::kVariant ? kUnknownVariantField : kUnknownStructField,
           fmt::format("`{}` has no field `{}`", variant.name, init.name.name), literal.span});
    } else if (is_written[field->index]) {
      context_.fail(
          stable::kLiteralDuplicateField,
          {span, {}, fmt::format("field `{}` is written twice", init.name.name), literal.span});
    } else {
      context_.hold(stable::kLiteralUnknownField, span);
      context_.hold(stable::kLiteralDuplicateField, span);
      is_written[field->index] = true;
      if (is_elided(init) && variant.kind != DefKind::kUnion) continue;
      const Ty type = instantiate(type_of(world_, *field), literal.type->args, span);
      literal.fields.push_back(field->index);
      Expr*& value = literal.operands.emplace_back(infer(*init.value, {type}));
      if (!lacks_comma_before_base(world_, node, init, variant)) coerce(value, type);
      continue;
    }
    are_valid = false;
    if (!is_elided(init)) infer(*init.value, {common_.error});
  }
  return are_valid;
}

void Typer::complete_literal(const ast::StructLiteral& node, Expr& literal) {
  const Def& variant = *literal.def;
  LiteralView view{.type_name = variant.name,
                   .is_variant = variant.kind == DefKind::kVariant,
                   .is_foreign = variant.crate != owner_.crate,
                   .is_foreign_non_exhaustive = is_foreign_non_exhaustive(variant),
                   .in_const_context = enclosing_.is_const,
                   .tail = tail_of_literal(node),
                   .span = literal.span,
                   .path_span = node.path.span,
                   .tail_span = node.base != nullptr ? node.base->span : node.tail_span,
                   .defined_at = variant.span};
  if (const Def* impl = manual_default_around(world_, owner_, variant, node)) {
    view.manual_default = {impl->item->span, [this, impl](std::string_view lint) {
                             return LintLevel::of(context_, *impl, lint).is_error();
                           }};
  }
  const std::size_t unwritten = literal.fields.size();
  std::vector<std::size_t> position(variant.fields.size(), unwritten);
  for (std::size_t i = 0; i < unwritten; ++i) position[literal.fields[i]] = i;
  std::vector<const ast::FieldInit*> inits(variant.fields.size());
  for (const ast::FieldInit& init : node.fields) {
    inits[field_named(variant, init.name.name)->index] = &init;
  }
  for (const Def* field : variant.fields) {
    const ast::FieldInit* init = inits[field->index];
    const bool is_written = init != nullptr;
    view.fields.push_back({.name = field->name,
                           .is_written = is_written,
                           .is_elided = is_written && is_elided(*init),
                           .is_visible = resolve::is_visible(*field, owner_),
                           .has_default = field->default_value != nullptr,
                           .written_at = is_written ? init->name.span : Span{},
                           .defined_at = field->field->span});
    // The spec has had its say on a derived literal, when it planned the derive.
    if (node.tail != ast::Tail::kDerived || is_written) continue;
    // Only a field whose name is declared twice can be left out with no default.
    if (field->default_value == nullptr) {
      has_error_type_ = true;
      return;
    }
    view.fields.back().source = LiteralView::Source::kDefault;
  }
  if (node.tail != ast::Tail::kDerived) context_.hooks().complete_literal(context_, view);
  for (const Def* field : variant.fields) {
    if (view.fields[field->index].source != LiteralView::Source::kDefault) continue;
    if (position[field->index] != unwritten) {
      literal.operands[position[field->index]] = take_default(*field, literal);
    } else {
      literal.fields.push_back(field->index);
      literal.operands.push_back(take_default(*field, literal));
    }
  }
  if (!view.keeps_written_order) sort_by_declaration(literal);
}

Expr* Typer::infer_node(const ast::StructLiteral& node, const ast::Expr& expr, Expect expect) {
  // `_ { … }` is of the struct that is expected.
  const auto expected_struct = [&]() -> VariantPath {
    const Ty type = expect.exact() != nullptr ? resolve_with_obligations(expect.type) : nullptr;
    if (type != nullptr && references_error(type)) return {};
    const bool is_known = type != nullptr && !is_type_var(type);
    const bool is_struct =
        is_known && type->is(TyKind::kAdt) && type->def->kind == DefKind::kStruct;
    const ExpectedType expected{node.path.span, is_known ? std::optional(show(type)) : std::nullopt,
                                is_struct};
    if (!context_.hooks().infers_literal_type(context_, expected)) return {};
    return {type->def, type};
  };
  // `S(_, x)` is of the variant whose constructor it calls.
  const auto called_variant = [&]() -> VariantPath {
    const Expr* callee = value_path(node.path, node.scope);
    if (references_error(callee->type)) return {};
    if (!callee->is(ExprKind::kFunction) || callee->type->def->kind == DefKind::kFunction) {
      context_.fail(stable::kGrammar, std::ranges::find_if(node.fields, is_elided)->span, {},
                    "`_` is an argument only of a tuple constructor");
      return {};
    }
    const Def& variant = *callee->type->def;
    if (variant.fields.size() != node.fields.size()) {
      error(node.path.span, kArgumentCount, "`{}` takes {} values, but is given {}", variant.name,
            variant.fields.size(), node.fields.size());
      return {};
    }
    const Ty type = callable_signature(callee->type, node.path.span)->args.back();
    const Ty written = callee->annotation.args;
    return {&variant, type, written != nullptr ? with_args(world_, type, written->args) : nullptr};
  };
  VariantPath named;
  if (node.is_inferred) {
    named = expected_struct();
  } else {
    named = node.is_call ? called_variant() : variant_path(node.path);
  }
  if (named.variant == nullptr) {
    has_error_type_ = true;
    for (const ast::FieldInit& init : node.fields) {
      if (!is_elided(init)) infer(*init.value, {common_.error});
    }
    return error_expr(expr.span);
  }
  if (expect.exact() != nullptr) inference_.unify(expect.type, named.type);
  Expr* literal = make(ExprKind::kAdt, named.type, expr.span);
  literal->def = named.variant;
  literal->annotation.type = named.annotation;
  deferred_.sized.emplace_back(named.type, expr.span);
  blame_.uses.push_back({node.path.span, literal, 0});
  if (!owner_.crate->is_std) {
    world_.scratch<SeenStructLiterals>().all.push_back({&owner_, &node, literal});
  }
  const bool are_valid = infer_written_fields(node, *literal);
  if (named.variant->kind == DefKind::kUnion) {
    if (node.fields.size() != 1)
      return error(node.path.span, kUnionFieldCount, "a union takes exactly one field");
    if (node.tail != ast::Tail::kNone) {
      // rustc first misses the fields that a bare `..` has no default for.
      const bool misses_fields = node.base == nullptr && named.variant->fields.size() > 1;
      return error(node.base != nullptr ? node.base->span : node.tail_span,
                   misses_fields ? kUncoded : kBaseOfNonStruct,
                   "the literal of a union cannot have `..`");
    }
    if (are_valid && !resolve::is_visible(*named.variant->fields[literal->fields[0]], owner_)) {
      context_.fail(stable::kNamePrivacy, node.fields[0].name.span, kPrivateField,
                    "this field is private");
    }
    return literal;
  }
  if (node.base != nullptr) {
    literal->base = infer(*node.base, {named.type});
    Expr*& base = literal->base;
    if (inference_.shallow(base->type)->is(TyKind::kNever)) coerce(base, named.type);
    if (inference_.unify(named.type, base->type)) {
      context_.hold(stable::kBaseType, base->span);
    } else {
      context_.fail(stable::kBaseType, {base->span,
                                        {},
                                        fmt::format("the base must be a `{}`, not a `{}`",
                                                    show(named.type), show(base->type)),
                                        expr.span});
    }
  }
  if (are_valid) complete_literal(node, *literal);
  return literal;
}

}  // namespace fieldspec::types
