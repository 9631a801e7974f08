// Validation of types, patterns, expressions and statements.
#include <algorithm>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/expand/validator.h"
#include "oracle/specs/hooks.h"

namespace fieldspec::expand {
namespace {

bool has_trait(const std::vector<ast::Bound*>& bounds) {
  return std::ranges::any_of(bounds, [](const ast::Bound* bound) { return !bound->lifetime; });
}

}  // namespace

void Validator::visit_param(ast::Param& param) { enter(param, {Target::kParam}); }

void Validator::visit_arm(ast::Arm& arm) { enter(arm, {}); }

void Validator::visit_field_init(ast::FieldInit& field) {
  const std::size_t outer = forbidden_.size();
  check_attributes(world(), field.attributes, {});
  apply_lint_levels(field.attributes);
  visit_expr(*field.value);
  forbidden_.resize(outer);
}

void Validator::visit_stmt(ast::Stmt& statement) { enter(statement, {}); }

void Validator::allow_inferred(const ast::AnonConst& length) {
  if (const ast::Expr* hole = ast::hole_in(*length.value)) allowed_holes_.push_back(hole);
}

void Validator::visit_expr(ast::Expr& expr) {
  if (const auto* closure = std::get_if<ast::Closure>(&expr.node)) results_.insert(closure->result);
  if (const auto* repeat = std::get_if<ast::Repeat>(&expr.node)) allow_inferred(repeat->count);
  if (const auto* literal = std::get_if<ast::StructLiteral>(&expr.node)) {
    Context& context = world().context();
    for (const ast::FieldInit& field : literal->fields) {
      if (std::holds_alternative<ast::Underscore>(field.value->node) &&
          (literal->is_call ||
           context.hooks().omission(context, {Omission::Kind::kFieldValue, field.value->span}))) {
        allowed_holes_.push_back(field.value);
      }
    }
  }
  if (std::holds_alternative<ast::Underscore>(expr.node) &&
      std::erase(allowed_holes_, &expr) == 0) {
    misshapen(expr.span, "`_` is an expression only on the left of `=`");
  }
  enter(expr, {std::holds_alternative<ast::Closure>(expr.node) ? Target::kClosure : Target::kCode});
}

// `impl Trait` may stand in another only as the value of an associated type.
void Validator::visit_bound(ast::Bound& bound) {
  if (bound.constness == ast::Constness::kMaybe && !allows_conditional_const_) {
    misshapen(bound.span, "`[const]` is allowed only in a function, trait or impl that is `const`");
  }
  visit_generic_params(bound.binder);
  for (const ast::PathSegment& segment : bound.trait.segments) {
    if (segment.args == nullptr) continue;
    ast::GenericArgs arguments{segment.args->args, {}, false, {}};
    ast::GenericArgs constraints{{}, segment.args->constraints, false, {}};
    walk(arguments);
    const bool was_in_impl_trait = std::exchange(in_impl_trait_, false);
    walk(constraints);
    in_impl_trait_ = was_in_impl_trait;
  }
}

void Validator::visit_type(ast::Type& type) {
  if (const auto* pointer = std::get_if<ast::FnType>(&type.node)) {
    results_.insert(pointer->result);
    check_abi(pointer->abi, pointer->is_variadic, type.span);
  }
  if (std::holds_alternative<ast::NeverType>(type.node) && !results_.contains(&type)) {
    misshapen(type.span, "`!` is a type only as the result of a function", kUnstableFeature);
  }
  if (const auto* array = std::get_if<ast::ArrayType>(&type.node)) allow_inferred(array->length);
  if (const auto* object = std::get_if<ast::DynType>(&type.node))
    check_no_maybe_bound(object->bounds);
  const auto* opaque = std::get_if<ast::ImplType>(&type.node);
  if (opaque != nullptr && in_impl_trait_)
    misshapen(type.span, "`impl Trait` cannot be nested", kNestedImplTrait);
  if (opaque != nullptr && !has_trait(opaque->bounds)) misshapen(type.span, "`impl` needs a trait");
  const bool was_in_impl_trait = std::exchange(in_impl_trait_, in_impl_trait_ || opaque != nullptr);
  walk(type);
  in_impl_trait_ = was_in_impl_trait;
}

void Validator::visit_pattern(ast::Pattern& pattern) {
  const auto& node = pattern.node;
  if (std::holds_alternative<ast::RestPattern>(node) && std::erase(allowed_rests_, &pattern) == 0) {
    misshapen(pattern.span, "`..` stands only among the elements of a tuple or a slice");
  }
  if (const auto* tuple = std::get_if<ast::TuplePattern>(&node))
    check_rests(tuple->elements, false);
  if (const auto* tuple = std::get_if<ast::TupleStructPattern>(&node))
    check_rests(tuple->elements, false);
  if (const auto* slice = std::get_if<ast::SlicePattern>(&node)) check_rests(slice->elements, true);
  if (const auto* literal = std::get_if<ast::LiteralPattern>(&node))
    check_pattern_literal(literal->value, false);
  if (const auto* range = std::get_if<ast::RangePattern>(&node)) {
    check_pattern_literal(range->low, true);
    check_pattern_literal(range->high, true);
  }
  if (const auto* record = std::get_if<ast::StructPattern>(&node)) {
    for (const ast::FieldPattern& field : record->fields)
      check_attributes(world(), field.attributes, {});
  }
  walk(pattern);
}

void Validator::check_rests(const std::vector<ast::Pattern*>& elements, bool is_slice) {
  bool has_rest = false;
  for (const ast::Pattern* element : elements) {
    const auto* binding = std::get_if<ast::BindingPattern>(&element->node);
    if (is_slice && binding != nullptr && binding->subpattern != nullptr)
      element = binding->subpattern;
    if (!std::holds_alternative<ast::RestPattern>(element->node)) continue;
    if (std::exchange(has_rest, true)) misshapen(element->span, "a pattern has one `..` at most");
    allowed_rests_.push_back(element);
  }
}

// A macro may have put any expression there.
void Validator::check_pattern_literal(const ast::Expr* value, bool allows_path) {
  if (value == nullptr || (allows_path && std::holds_alternative<ast::PathExpr>(value->node)))
    return;
  const auto* negation = std::get_if<ast::Unary>(&value->node);
  const ast::Expr& operand =
      negation != nullptr && negation->op == UnaryOp::kNeg ? *negation->operand : *value;
  if (!std::holds_alternative<ast::Literal>(operand.node))
    misshapen(value->span, "a pattern cannot hold this expression");
}

}  // namespace fieldspec::expand
