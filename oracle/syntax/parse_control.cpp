// Expressions that direct control: blocks, loops, `if`, `match` and jumps.
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {
namespace {

// The operand on the left of an operator, which is read before the operator is seen.
const ast::Expr* left_operand(const ast::Expr& expr) {
  if (const auto* binary = std::get_if<ast::Binary>(&expr.node)) return binary->left;
  if (const auto* assign = std::get_if<ast::Assign>(&expr.node)) return assign->place;
  if (const auto* range = std::get_if<ast::Range>(&expr.node)) return range->low;
  return nullptr;
}

// Calls `found(let, is_chained)` for each `let` among the operators of a condition, where
// `is_chained` says that only `&&` stands above it.
template <class Found>
void find_lets(const ast::Expr* expr, bool is_chained, const Found& found) {
  for (; expr != nullptr; expr = left_operand(*expr)) {
    if (std::holds_alternative<ast::Let>(expr->node)) found(*expr, is_chained);
    const auto* binary = std::get_if<ast::Binary>(&expr->node);
    is_chained = is_chained && binary != nullptr && binary->op == BinaryOp::kAnd;
    if (binary != nullptr) find_lets(binary->right, is_chained, found);
  }
}

}  // namespace

// Labelled: Lifetime `:` (Loop | Block)
ast::Expr* Parser::parse_labelled() {
  const ast::Lifetime label = parse_lifetime();
  const Span start = label.name.span;
  if (label.name.name == "'static" || label.name.name == "'_")
    reject(start, "this cannot name a label");
  expect(Tok::kColon);
  if (at(Tok::kLoop) || at(Tok::kWhile) || at(Tok::kFor)) return parse_loop(start, label);
  if (at(Fragment::kBlock)) reject(token().span, "a `block` fragment takes no label");
  if (!at(Tok::kOpenBrace)) expected("a loop or a block");
  ast::Expr* block = parse_block_expr();
  std::get<ast::Block>(block->node).label = label;
  block->span = since(start);
  return block;
}

// BlockExpr: (`unsafe` | `const`)? Block
ast::Expr* Parser::parse_block_expr() {
  const Span start = token().span;
  const bool is_unsafe = eat(Tok::kUnsafe);
  const bool is_const = !is_unsafe && eat(Tok::kConst);
  if (is_const && (at_prefix(Tok::kOr) || at(Tok::kMove))) unsupported(start, "a `const` closure");
  if (is_unsafe && at(Fragment::kBlock))
    reject(token().span, "a `block` fragment cannot follow `unsafe`");
  ast::Attributes attributes;
  ast::Expr* expr = parse_block(&attributes);
  if (is_const) expr = make<ast::Expr>(start, ast::ConstBlock{{expr}});
  if (is_unsafe) {
    std::get<ast::Block>(expr->node).is_unsafe = true;
    expr->span = since(start);
  }
  expr->attributes = std::move(attributes);
  return expr;
}

// Loop: (`loop` | `while` Condition | `for` Pattern `in` Expr) Block
ast::Expr* Parser::parse_loop(Span start, const std::optional<ast::Lifetime>& label) {
  const Tok keyword = bump().kind;
  ast::Attributes attributes;
  ast::Expr* loop = nullptr;
  if (keyword == Tok::kFor) {
    if (at(Tok::kLt) || at_word("await"))
      unsupported(start, "a closure with a binder, or `for await`");
    ast::Pattern* pattern = parse_pattern();
    expect(Tok::kIn);
    ast::Expr* iterable = parse_expr({.no_struct = true});
    loop = make<ast::Expr>(start, ast::For{label, pattern, iterable, parse_block(&attributes)});
  } else {
    ast::Expr* condition = keyword == Tok::kWhile ? parse_condition(false) : nullptr;
    loop = make<ast::Expr>(start, ast::Loop{label, condition, parse_block(&attributes)});
  }
  loop->attributes = std::move(attributes);
  return loop;
}

// If: `if` Condition Block (`else` (If | Block))?
ast::Expr* Parser::parse_if() {
  const Span start = bump().span;
  world().guard_stack(start);
  ast::If branch;
  branch.condition = parse_condition(false);
  branch.then = parse_block();
  if (eat(Tok::kElse)) branch.otherwise = at(Tok::kIf) ? parse_if() : parse_block();
  return make<ast::Expr>(start, branch);
}

// Condition: (Expr | Let) (`&&` (Expr | Let))*
ast::Expr* Parser::parse_condition(bool is_guard) {
  ast::Expr* condition = parse_expr({.no_struct = !is_guard, .allows_let = true});
  find_lets(condition, true, [&](const ast::Expr& let, bool is_chained) {
    if (!is_chained) reject(let.span, "only `&&` may join `let` to the rest of a condition");
    if (&let != condition && !is_guard && edition_at(let.span) < Edition::k2024) {
      reject(let.span, "`let` can be chained only from the 2024 edition on");
    }
  });
  return condition;
}

// Match: `match` Expr `{` InnerAttribute* Arm* `}`
ast::Expr* Parser::parse_match() {
  const Span start = bump().span;
  ast::Match match;
  match.scrutinee = parse_expr({.no_struct = true});
  expect(Tok::kOpenBrace);
  ast::Attributes attributes;
  parse_inner_attributes(attributes);
  while (!eat(Tok::kCloseBrace)) match.arms.push_back(parse_arm());
  auto* expr = make<ast::Expr>(start, std::move(match));
  expr->attributes = std::move(attributes);
  return expr;
}

// Arm: OuterAttribute* Pattern (`if` Condition)? `=>` Expr `,`?
ast::Arm Parser::parse_arm() {
  ast::Arm arm;
  arm.attributes = parse_outer_attributes();
  const Span start = token().span;
  arm.pattern = parse_pattern();
  if (eat(Tok::kIf)) arm.guard = parse_condition(true);
  expect(Tok::kFatArrow);
  arm.body = parse_expr({.is_statement = true});
  arm.span = since(start);
  if (!eat(Tok::kComma) && !at(Tok::kCloseBrace) && !is_block_like(*arm.body))
    missing("`,` or `}`");
  return arm;
}

// Jump: `return` Expr? | `break` Lifetime? Expr? | `continue` Lifetime?
ast::Expr* Parser::parse_jump(Restrictions restrictions) {
  const Token keyword = bump();
  if (keyword.kind == Tok::kReturn) {
    return make<ast::Expr>(keyword.span,
                           ast::Return{can_begin_expr(token()) ? parse_expr() : nullptr});
  }
  std::optional<ast::Lifetime> label;
  if (at(Tok::kLifetime)) label = parse_lifetime();
  if (keyword.kind == Tok::kContinue) return make<ast::Expr>(keyword.span, ast::Continue{label});
  return make<ast::Expr>(keyword.span,
                         ast::Break{label, at_operand(restrictions) ? parse_expr() : nullptr});
}

}  // namespace fieldspec::syntax
