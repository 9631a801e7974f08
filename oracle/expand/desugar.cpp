#include "oracle/expand/desugar.h"

#include <algorithm>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/specs/hooks.h"
#include "oracle/specs/stable.h"

namespace fieldspec::expand {
namespace {

// Whether the left of `=` is a pattern rather than a place.
bool destructures(const ast::Expr& expr) {
  const auto& node = expr.node;
  if (const auto* paren = std::get_if<ast::Paren>(&node)) {
    const auto* range = std::get_if<ast::Range>(&paren->inner->node);
    return range != nullptr ? range->low == nullptr && range->high == nullptr
                            : destructures(*paren->inner);
  }
  if (const auto* call = std::get_if<ast::Call>(&node)) {
    const auto* callee = std::get_if<ast::PathExpr>(&call->callee->node);
    return callee != nullptr && callee->path.self_type == nullptr;
  }
  return std::holds_alternative<ast::Tuple>(node) || std::holds_alternative<ast::Array>(node) ||
         std::holds_alternative<ast::StructLiteral>(node) ||
         std::holds_alternative<ast::Underscore>(node);
}

// Where the spec gives `_` a meaning as an argument, `S(_, x)` stands for `S { 0: _, 1: x }`.
std::optional<ast::StructLiteral> literal_for_call(World& world, const ast::Call& call) {
  const auto* callee = std::get_if<ast::PathExpr>(&call.callee->node);
  Context& context = world.context();
  const auto is_elided = [&](const ast::Expr* argument) {
    return std::holds_alternative<ast::Underscore>(argument->node) &&
           context.hooks().omission(context, {Omission::Kind::kArgument, argument->span});
  };
  if (callee == nullptr || std::ranges::none_of(call.args, is_elided)) return std::nullopt;
  ast::StructLiteral literal;
  literal.path = callee->path;
  literal.is_call = true;
  for (ast::Expr* argument : call.args) {
    const ast::Ident name{world.intern(std::to_string(literal.fields.size())), argument->span};
    literal.fields.push_back({{}, name, argument, false, argument->span});
  }
  return literal;
}

bool is_c_string(const ast::Expr& expr) {
  const auto* literal = std::get_if<ast::Literal>(&expr.node);
  return literal != nullptr && literal->kind == ast::Literal::Kind::kCStr;
}

}  // namespace

bool Desugarer::desugar(ast::Item& root) {
  const std::size_t before = world().context().fault_count();
  walk(root);
  return world().context().fault_count() == before;
}

void Desugarer::visit_item(ast::Item& item) {
  auto* function = std::get_if<ast::Function>(&item.node);
  if (function != nullptr && function->is_async) desugar_async_function(*function);
  const bool was_in_async = std::exchange(in_async_, false);
  walk(item);
  in_async_ = was_in_async;
}

void Desugarer::visit_expr(ast::Expr& expr) {
  const ast::Expr* plain = nullptr;
  if (const auto* loop = std::get_if<ast::For>(&expr.node)) {
    plain = desugar_for(*loop, expr.span);
  } else if (const auto* attempt = std::get_if<ast::Try>(&expr.node)) {
    plain = desugar_try(*attempt, expr.span);
  } else if (const auto* await = std::get_if<ast::Await>(&expr.node)) {
    plain = desugar_await(*await, expr.span);
  } else if (const auto* range = std::get_if<ast::Range>(&expr.node)) {
    plain = desugar_range(*range, expr.span);
  } else if (is_c_string(expr)) {
    plain = desugar_c_string(std::get<ast::Literal>(expr.node), expr.span);
  } else if (const auto* assign = std::get_if<ast::Assign>(&expr.node)) {
    if (!assign->op && destructures(*assign->place))
      plain = desugar_destructuring(*assign, expr.span);
  } else if (const auto* call = std::get_if<ast::Call>(&expr.node)) {
    if (auto literal = literal_for_call(world(), *call)) expr.node = std::move(*literal);
  }
  if (plain != nullptr) {
    expr.node = plain->node;
    expr.span = plain->span;
  }
  const bool was_in_async = in_async_;
  if (const auto* closure = std::get_if<ast::Closure>(&expr.node)) in_async_ = closure->is_async;
  if (std::holds_alternative<ast::ConstBlock>(expr.node)) in_async_ = false;
  walk(expr);
  in_async_ = was_in_async;
}

void Desugarer::visit_pattern(ast::Pattern& pattern) {
  const auto* literal = std::get_if<ast::LiteralPattern>(&pattern.node);
  if (literal == nullptr || !is_c_string(*literal->value)) return walk(pattern);
  world().context().fail(stable::kPatternValid, pattern.span, kUncoded,
                         "a C string cannot be a pattern");
}

// const { c_string(b"text\0") }
ast::Expr* Desugarer::desugar_c_string(const ast::Literal& literal, Span span) {
  const Builder build(world(), Mark::Kind::kMacro, span);
  ast::Expr* bytes = build.string(std::string(literal.text.text()) + '\0');
  std::get<ast::Literal>(bytes->node).kind = ast::Literal::Kind::kByteStr;
  return build.expr(ast::ConstBlock{{build.block({}, build.call({"rt", "c_string"}, {bytes}))}});
}

// { match into_iter(iterable) {
//     mut iterator => label: loop { match next(&mut iterator) { None => break, Some(pattern) =>
//     body } }
// }; }
ast::Expr* Desugarer::desugar_for(const ast::For& loop, Span span) {
  const Builder build(world(), Mark::Kind::kForLoop, span);
  const Builder head = build.at(world().sources.user_site(loop.iterable->span));
  ast::Expr* next =
      head.call({"iter", "Iterator", "next"}, {head.borrow(head.variable("the iterator"), true)});
  ast::Expr* step = head.match(
      next,
      {head.arm(head.variant({"option", "Option", "None"}), build.expr(ast::Break{})),
       build.arm(build.at(loop.pattern->span).variant({"option", "Option", "Some"}, loop.pattern),
                 loop.body)});
  ast::Expr* steps = build.expr(ast::Loop{loop.label, nullptr, build.block({}, step)});
  ast::Expr* whole = build.match(head.call({"iter", "IntoIterator", "into_iter"}, {loop.iterable}),
                                 {build.arm(head.binding("the iterator", true), steps)});
  return build.block({build.statement(whole)});
}

// match branch(operand) { Continue(value) => value, Break(residual) => return
// from_residual(residual) }
ast::Expr* Desugarer::desugar_try(const ast::Try& attempt, Span span) {
  const Builder build(world(), Mark::Kind::kQuestionMark, span);
  const Builder mark = build.at({span.hi - 1, span.hi});
  ast::Expr* residual =
      mark.call({"ops", "FromResidual", "from_residual"}, {mark.variable("the residual")});
  return build.match(
      build.call({"ops", "Try", "branch"}, {attempt.operand}),
      {build.arm(build.variant({"ops", "ControlFlow", "Continue"}, build.binding("the value")),
                 build.variable("the value")),
       build.arm(mark.variant({"ops", "ControlFlow", "Break"}, mark.binding("the residual")),
                 mark.expr(ast::Return{residual}))});
}

ast::Expr* Desugarer::desugar_range(const ast::Range& range, Span span) {
  const Builder build(world(), Mark::Kind::kRange, span);
  const bool has_low = range.low != nullptr;
  const bool has_high = range.high != nullptr;
  if (has_low && range.is_inclusive)
    return build.call({"ops", "RangeInclusive", "new"}, {range.low, range.high});
  if (!has_low && !has_high) return build.value({"ops", "RangeFull"});
  std::string_view type = has_high ? "Range" : "RangeFrom";
  if (!has_low) type = range.is_inclusive ? "RangeToInclusive" : "RangeTo";
  ast::StructLiteral literal;
  literal.path = build.library({"ops", type});
  if (has_low) literal.fields.push_back(build.field(build.ident("start"), range.low));
  if (has_high) literal.fields.push_back(build.field(build.ident("end"), range.high));
  return build.expr(std::move(literal));
}

// { let (part0, part1) = value; a = part0; b = part1; }
ast::Expr* Desugarer::desugar_destructuring(const ast::Assign& assign, Span span) {
  const Builder build(world(), Mark::Kind::kDestructuring, span);
  std::vector<ast::Stmt> statements(1);
  ast::Pattern* pattern = destructure(*assign.place, build, statements);
  statements.front() = {ast::LetStmt{pattern, nullptr, assign.value}, {}, build.span()};
  return build.block(std::move(statements));
}

ast::Pattern* Desugarer::destructure(ast::Expr& assignee, const Builder& outer,
                                     std::vector<ast::Stmt>& assignments) {
  world().guard_stack(assignee.span);
  const Builder build = outer.at(assignee.span);
  const auto each = [&](const std::vector<ast::Expr*>& elements) {
    std::vector<ast::Pattern*> patterns;
    for (ast::Expr* element : elements) {
      const auto* range = std::get_if<ast::Range>(&element->node);
      const bool is_rest = range != nullptr && range->low == nullptr && range->high == nullptr;
      patterns.push_back(is_rest ? build.at(element->span).make<ast::Pattern>(ast::RestPattern{})
                                 : destructure(*element, build, assignments));
    }
    return patterns;
  };
  auto& node = assignee.node;
  if (!destructures(assignee)) {
    const std::string name = fmt::format("part {}", assignments.size());
    assignments.push_back(build.statement(
        build.expr(ast::Assign{std::nullopt, build.span(), &assignee, build.variable(name)})));
    return build.binding(name);
  }
  if (const auto* paren = std::get_if<ast::Paren>(&node)) {
    if (!std::holds_alternative<ast::Range>(paren->inner->node))
      return destructure(*paren->inner, build, assignments);
    return build.make<ast::Pattern>(ast::TuplePattern{each({paren->inner})});
  }
  if (const auto* tuple = std::get_if<ast::Tuple>(&node))
    return build.make<ast::Pattern>(ast::TuplePattern{each(tuple->elements)});
  if (const auto* array = std::get_if<ast::Array>(&node))
    return build.make<ast::Pattern>(ast::SlicePattern{each(array->elements)});
  if (const auto* call = std::get_if<ast::Call>(&node)) {
    return build.make<ast::Pattern>(ast::TupleStructPattern{
        std::get<ast::PathExpr>(call->callee->node).path, each(call->args)});
  }
  if (auto* literal = std::get_if<ast::StructLiteral>(&node))
    return destructure_struct(*literal, build, assignments);
  return build.make<ast::Pattern>(ast::WildPattern{});
}

ast::Pattern* Desugarer::destructure_struct(ast::StructLiteral& literal, const Builder& build,
                                            std::vector<ast::Stmt>& assignments) {
  Context& context = world().context();
  ast::StructPattern pattern;
  pattern.path = literal.path;
  for (const ast::FieldInit& field : literal.fields) {
    pattern.fields.push_back(
        {field.attributes, field.name, destructure(*field.value, build, assignments)});
  }
  if (literal.tail != ast::Tail::kNone) pattern.rest = literal.tail_span;
  if (literal.tail == ast::Tail::kRest) {
    context.hooks().omission(context, {Omission::Kind::kPatternRest, literal.tail_span});
  }
  if (literal.is_inferred) {
    context.fail(stable::kGrammar, literal.path.span, {}, "on the left of `=`, a struct is named");
  }
  if (literal.tail == ast::Tail::kBase) {
    context.fail(stable::kGrammar, literal.base->span, kBareRest,
                 "on the left of `=`, `..` takes no base");
  }
  return build.make<ast::Pattern>(std::move(pattern));
}

}  // namespace fieldspec::expand
