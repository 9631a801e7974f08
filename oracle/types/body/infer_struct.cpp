// Struct literals. The spec decides what fills the fields that are not written.
#include <algorithm>
#include <numeric>

#include "oracle/resolve/resolve.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/stable.h"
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

}  // namespace

Expr* Typer::take_default(const Def& field, const Expr& literal) {
  const Args args = literal.type->args;
  Expr* value = make(ExprKind::kDefault, instantiate(type_of(world_, field), args, literal.span),
                     literal.span);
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
          {span, variant.kind == DefKind::kVariant ? "E0559" : "E0560",
           fmt::format("`{}` has no field `{}`", variant.name, init.name.name), literal.span});
    } else if (is_written[field->index]) {
      context_.fail(
          stable::kLiteralDuplicateField,
          {span, {}, fmt::format("field `{}` is written twice", init.name.name), literal.span});
    } else {
      context_.hold(stable::kLiteralUnknownField, span);
      context_.hold(stable::kLiteralDuplicateField, span);
      is_written[field->index] = true;
      const Ty type = instantiate(type_of(world_, *field), literal.type->args, span);
      literal.fields.push_back(field->index);
      coerce(literal.operands.emplace_back(infer(*init.value, {type})), type);
      continue;
    }
    are_valid = false;
    infer(*init.value, {common_.error});
  }
  return are_valid;
}

void Typer::complete_literal(const ast::StructLiteral& node, Expr& literal) {
  const Def& variant = *literal.def;
  LiteralView view{.type_name = variant.name,
                   .is_variant = variant.kind == DefKind::kVariant,
                   .is_foreign_non_exhaustive = is_foreign_non_exhaustive(variant),
                   .in_const_context = in_const_context_,
                   .tail = tail_of_literal(node),
                   .span = literal.span,
                   .path_span = node.path.span,
                   .tail_span = node.base != nullptr ? node.base->span : node.tail_span};
  const std::size_t unwritten = literal.fields.size();
  std::vector<std::size_t> position(variant.fields.size(), unwritten);
  for (std::size_t i = 0; i < unwritten; ++i) position[literal.fields[i]] = i;
  for (const Def* field : variant.fields) {
    const bool is_written = position[field->index] != unwritten;
    view.fields.push_back({field->name, is_written, resolve::is_visible(*field, owner_),
                           field->default_value != nullptr,
                           is_written ? node.fields[position[field->index]].name.span : Span{}});
    // The spec has had its say on a derived literal, when it planned the derive.
    if (node.tail == ast::Tail::kDerived && !is_written)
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
  const VariantPath named = variant_path(node.path);
  if (named.variant == nullptr) {
    has_error_type_ = true;
    for (const ast::FieldInit& init : node.fields) infer(*init.value, {common_.error});
    return failed(expr.span);
  }
  if (expect.exact() != nullptr) inference_.unify(expect.type, named.type);
  Expr* literal = make(ExprKind::kAdt, named.type, expr.span);
  literal->def = named.variant;
  literal->annotation.type = named.annotation;
  must_be_sized_.emplace_back(named.type, expr.span);
  bounded_uses_.push_back({node.path.span, literal, 0});
  const bool are_valid = infer_written_fields(node, *literal);
  if (named.variant->kind == DefKind::kUnion) {
    if (node.fields.size() != 1)
      return error(node.path.span, "E0784", "a union takes exactly one field");
    if (node.tail == ast::Tail::kBase)
      return error(node.base->span, "E0436", "a union takes no base");
    if (node.tail != ast::Tail::kNone)
      unsupported(node.tail_span, "`..` in the literal of a union");
    if (are_valid && !resolve::is_visible(*named.variant->fields[literal->fields[0]], owner_)) {
      context_.fail(stable::kNamePrivacy, node.fields[0].name.span, "E0451",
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
