// `#[derive(Default)]`, which follows the plan that the active spec makes.
#include "oracle/expand/deriver.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::expand {

DeriveInput Deriver::describe_input() const {
  DeriveInput input{is_enum_,
                    type_params_.size(),
                    {},
                    span_,
                    with_attributes(*world_, item_->attributes, item_->span)};
  for (const auto& [variant, fields] : shapes_) {
    const ast::Attributes& attributes = is_enum_ ? variant->attributes : item_->attributes;
    DeriveInput::Variant& described = input.variants.emplace_back(DeriveInput::Variant{
        .is_unit = fields->shape == ast::Shape::kUnit,
        .is_marked = is_enum_ && ast::find_attribute(attributes, "default") != nullptr,
        .is_non_exhaustive = ast::find_attribute(attributes, "non_exhaustive") != nullptr,
        .fields = {},
        .name_span = is_enum_ ? variant->name.span : item_->name.span,
        .span = is_enum_ ? with_attributes(*world_, attributes, variant->span) : input.span});
    for (const ast::FieldDecl& field : fields->list) {
      described.fields.push_back(
          {field.default_value.value != nullptr, mentions_in(field).params, field.span});
    }
  }
  return input;
}

ast::FieldInit Deriver::fill(const ast::FieldDecl& field, DeriveFill source) const {
  const Builder build = build_.at(field.span);
  const ast::Ident name{field.name.name, build.span()};
  if (source == DeriveFill::kTrait)
    return build.field(name, build.call({"default", "Default", "default"}, {}));
  ast::Expr* copy = syntax::Parser(*world_, field.default_tokens).parse_expr();
  expander_->visit_expr(*copy);
  const Builder around = build_.at(copy->span);
  ast::FieldInit init = build.field(name, around.expr(ast::ConstBlock{{around.block({}, copy)}}));
  if (source == DeriveFill::kCopy) init.attributes = lint_attributes(field.attributes);
  return init;
}

ast::Item* Deriver::make_default() {
  const std::optional<DerivePlan> plan = plan_derive(world_->context(), describe_input());
  if (!plan) {
    // The impl still exists, so that its uses cause no further errors.
    bounded_.assign(bounded_.size(), false);
    return make_method("default", {}, self_type(),
                       build_.expr(ast::Loop{std::nullopt, nullptr, build_.block({})}));
  }
  bounded_ = plan->bounded;
  const Shape& shape = shapes_[plan->variant];
  ast::StructLiteral literal;
  literal.path = path_to(shape);
  literal.tail_span = build_.span();
  for (std::size_t i = 0; i < plan->fills.size(); ++i) {
    if (plan->fills[i] == DeriveFill::kConstant) {
      literal.tail = ast::Tail::kDerived;
    } else {
      literal.fields.push_back(fill(shape.fields->list[i], plan->fills[i]));
    }
  }
  return make_method("default", {}, self_type(), build_.expr(std::move(literal)));
}

}  // namespace fieldspec::expand
