// Operators: binary ones by precedence climbing, then prefix and postfix ones.
#include <algorithm>
#include <array>

#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {
namespace {

// How tightly operators bind.
enum Level : std::uint8_t {
  kNoOperator,
  kAssignment,
  kRange,
  kDisjunction,
  kConjunction,
  kComparison,
  kBitOr,
  kBitXor,
  kBitAnd,
  kShift,
  kSum,
  kProduct,
  kCast,
};

struct Operator {
  Level level = kNoOperator;
  std::optional<BinaryOp> op = {};
};

constexpr auto kOperators = [] {
  std::array<Operator, static_cast<std::size_t>(Tok::kCloseFragment) + 1> table{};
  const auto set = [&](Tok kind, Level level, std::optional<BinaryOp> op = {}) {
    table[static_cast<std::size_t>(kind)] = {level, op};
  };
  const auto set_with_assignment = [&](Tok kind, Tok assigning, Level level, BinaryOp op) {
    set(kind, level, op);
    set(assigning, kAssignment, op);
  };
  set(Tok::kEq, kAssignment);
  for (const Tok dots : {Tok::kDotDot, Tok::kDotDotEq, Tok::kDotDotDot}) set(dots, kRange);
  set(Tok::kOrOr, kDisjunction, BinaryOp::kOr);
  set(Tok::kAndAnd, kConjunction, BinaryOp::kAnd);
  set(Tok::kEqEq, kComparison, BinaryOp::kEq);
  set(Tok::kNe, kComparison, BinaryOp::kNe);
  set(Tok::kLt, kComparison, BinaryOp::kLt);
  set(Tok::kLe, kComparison, BinaryOp::kLe);
  set(Tok::kGt, kComparison, BinaryOp::kGt);
  set(Tok::kGe, kComparison, BinaryOp::kGe);
  set_with_assignment(Tok::kOr, Tok::kOrEq, kBitOr, BinaryOp::kBitOr);
  set_with_assignment(Tok::kCaret, Tok::kCaretEq, kBitXor, BinaryOp::kBitXor);
  set_with_assignment(Tok::kAnd, Tok::kAndEq, kBitAnd, BinaryOp::kBitAnd);
  set_with_assignment(Tok::kShl, Tok::kShlEq, kShift, BinaryOp::kShl);
  set_with_assignment(Tok::kShr, Tok::kShrEq, kShift, BinaryOp::kShr);
  set_with_assignment(Tok::kPlus, Tok::kPlusEq, kSum, BinaryOp::kAdd);
  set_with_assignment(Tok::kMinus, Tok::kMinusEq, kSum, BinaryOp::kSub);
  set_with_assignment(Tok::kStar, Tok::kStarEq, kProduct, BinaryOp::kMul);
  set_with_assignment(Tok::kSlash, Tok::kSlashEq, kProduct, BinaryOp::kDiv);
  set_with_assignment(Tok::kPercent, Tok::kPercentEq, kProduct, BinaryOp::kRem);
  set(Tok::kAs, kCast);
  return table;
}();

const Operator& operator_of(const Token& token) {
  return kOperators[static_cast<std::size_t>(token.kind)];
}

// Even a macro's fragment does not keep two comparisons apart.
void reject_chained_comparison(const ast::Expr& left) {
  const auto* binary = std::get_if<ast::Binary>(&left.node);
  if (binary == nullptr) return;
  const auto found = std::ranges::find(kOperators, std::optional(binary->op), &Operator::op);
  if (found->level == kComparison) Cursor::reject(binary->op_span, "comparisons cannot be chained");
}

}  // namespace

bool is_block_like(const ast::Expr& expr) {
  const auto& node = expr.node;
  return std::holds_alternative<ast::Block>(node) || std::holds_alternative<ast::If>(node) ||
         std::holds_alternative<ast::Match>(node) || std::holds_alternative<ast::Loop>(node) ||
         std::holds_alternative<ast::For>(node) || std::holds_alternative<ast::ConstBlock>(node);
}

// Expr: Range | Unary (Operator Expr | `as` Type)*
ast::Expr* Parser::parse_expr(Restrictions restrictions, int weakest) {
  const Span start = token().span;
  if (at_range()) return parse_range(start, nullptr, restrictions);
  return parse_operators(start, parse_unary(restrictions), restrictions, weakest);
}

// Takes the operators that bind tighter than `weakest`.
ast::Expr* Parser::parse_operators(Span start, ast::Expr* left, Restrictions restrictions,
                                   int weakest) {
  if (restrictions.is_statement && is_block_like(*left)) return left;
  restrictions.is_statement = false;
  for (Operator next = operator_of(token()); next.level > weakest; next = operator_of(token())) {
    if (next.level == kRange) return parse_range(start, left, restrictions);
    if (next.level == kComparison) reject_chained_comparison(*left);
    const Span op_span = bump().span;
    if (next.level == kCast) {
      left = make<ast::Expr>(start, ast::Cast{left, parse_type(false)});
    } else if (next.level == kAssignment) {
      ast::Expr* value = parse_expr({.no_struct = restrictions.no_struct});
      left = make<ast::Expr>(start, ast::Assign{next.op, op_span, left, value});
    } else if (next.op) {
      ast::Expr* right = parse_expr(restrictions, next.level);
      left = make<ast::Expr>(start, ast::Binary{*next.op, op_span, left, right});
    }
  }
  return left;
}

bool Parser::at_operand(Restrictions restrictions) const {
  return can_begin_expr(token()) && !(restrictions.no_struct && at(Tok::kOpenBrace));
}

// Range: Expr? (`..` Expr? | `..=` Expr)
ast::Expr* Parser::parse_range(Span start, ast::Expr* low, Restrictions restrictions) {
  const Token dots = bump();
  world().guard_stack(dots.span);
  if (dots.kind == Tok::kDotDotDot) reject(dots.span, "a range is written with `..` or `..=`");
  ast::Range range{low, nullptr, dots.kind == Tok::kDotDotEq};
  if (at_operand(restrictions)) {
    range.high = parse_expr({.no_struct = restrictions.no_struct}, kRange);
  } else if (range.is_inclusive) {
    reject(dots.span, "an inclusive range needs an end", kInclusiveRangeWithoutEnd);
  }
  return make<ast::Expr>(start, range);
}

// Unary: OuterAttribute* Prefixed
ast::Expr* Parser::parse_unary(Restrictions restrictions) {
  const Level level(*this);
  if (!at(Tok::kPound)) return parse_prefixed(restrictions);
  const ast::Attributes attributes = parse_outer_attributes();
  ast::Expr* expr = parse_prefixed(restrictions);
  expr->attributes.insert(expr->attributes.begin(), attributes.begin(), attributes.end());
  return expr;
}

// Prefixed: (`-` | `!` | `*` | `&` (`mut` | `raw` `const` | `raw` `mut`)?) Unary | Postfix
ast::Expr* Parser::parse_prefixed(Restrictions restrictions) {
  const Span start = token().span;
  const auto parse_operand = [&] {
    const Restrictions inner{.no_struct = restrictions.no_struct};
    return at_range() ? parse_range(token().span, nullptr, inner) : parse_unary(inner);
  };
  if (eat(Tok::kMinus)) return make<ast::Expr>(start, ast::Unary{UnaryOp::kNeg, parse_operand()});
  if (eat(Tok::kBang)) return make<ast::Expr>(start, ast::Unary{UnaryOp::kNot, parse_operand()});
  if (eat(Tok::kStar)) return make<ast::Expr>(start, ast::Unary{UnaryOp::kDeref, parse_operand()});
  if (!at(Tok::kAnd) && !at(Tok::kAndAnd)) {
    return parse_postfix(start, parse_primary(restrictions), restrictions);
  }
  eat_prefix(Tok::kAnd);
  ast::Borrow borrow;
  borrow.is_raw = at_word("raw") && (peek().kind == Tok::kConst || peek().kind == Tok::kMut);
  if (borrow.is_raw) bump();
  borrow.is_mut = borrow.is_raw ? bump().kind == Tok::kMut : eat(Tok::kMut);
  borrow.operand = parse_operand();
  return make<ast::Expr>(start, borrow);
}

// Postfix: Primary (`?` | `.` Member | `(` Exprs `)` | `[` Expr `]`)*
ast::Expr* Parser::parse_postfix(Span start, ast::Expr* base, Restrictions restrictions) {
  while (true) {
    const bool is_open = !restrictions.is_statement || !is_block_like(*base);
    if (eat(Tok::kQuestion)) {
      base = make<ast::Expr>(start, ast::Try{base});
    } else if (eat(Tok::kDot)) {
      base = parse_member(start, base);
    } else if (is_open && eat(Tok::kOpenParen)) {
      base = make<ast::Expr>(start, ast::Call{base, parse_exprs(Tok::kCloseParen)});
    } else if (is_open && eat(Tok::kOpenBracket)) {
      ast::Expr* index = parse_expr();
      expect(Tok::kCloseBracket);
      base = make<ast::Expr>(start, ast::Index{base, index});
    } else {
      return base;
    }
  }
}

// Member: `await` | TupleIndex | Identifier | Segment `(` Exprs `)`
ast::Expr* Parser::parse_member(Span start, ast::Expr* base) {
  if (at(Tok::kFloat)) return parse_tuple_indices(start, base);
  if (at(Tok::kInt)) return make<ast::Expr>(start, ast::Field{base, parse_field_name()});
  if (!at(Tok::kIdent) && at_word("await")) {
    bump();
    return make<ast::Expr>(start, ast::Await{base});
  }
  if (!at(Tok::kIdent) && (at_word("yield") || at(Tok::kMatch) || at(Tok::kUse))) {
    unsupported(token().span, "the postfix keyword " + describe(token()));
  }
  const ast::PathSegment name = parse_segment(PathStyle::kExpr);
  if (eat(Tok::kOpenParen)) {
    return make<ast::Expr>(start, ast::MethodCall{base, name, parse_exprs(Tok::kCloseParen)});
  }
  if (name.args != nullptr) reject(name.args->span, "a field takes no generic arguments");
  return make<ast::Expr>(start, ast::Field{base, name.name});
}

// In `pair.0.1` the lexer sees the float `0.1`.
ast::Expr* Parser::parse_tuple_indices(Span start, ast::Expr* base) {
  const Token number = bump();
  const std::string_view text = number.text.text();
  if (text.find_first_not_of("0123456789.") != std::string_view::npos) {
    unsupported(number.span, "a float as a field's name");
  }
  const std::size_t dot = text.find('.');
  const std::uint32_t middle = number.span.lo + static_cast<std::uint32_t>(dot);
  const Span first{number.span.lo, middle, number.span.mark};
  base = make<ast::Expr>(start, ast::Field{base, {world().intern(text.substr(0, dot)), first}});
  base->span = world().sources.join(start, first);
  if (dot + 1 == text.size()) return parse_member(start, base);
  const Span second{middle + 1, number.span.hi, number.span.mark};
  return make<ast::Expr>(start, ast::Field{base, {world().intern(text.substr(dot + 1)), second}});
}

// Exprs: (Expr `,`?)*
std::vector<ast::Expr*> Parser::parse_exprs(Tok closing, bool* has_comma) {
  std::vector<ast::Expr*> exprs;
  const bool ends_in_comma = parse_list(closing, [&] { exprs.push_back(parse_expr()); });
  if (has_comma != nullptr) *has_comma = ends_in_comma;
  return exprs;
}

// Let: `let` Pattern `=` Expr, where the expression has no `&&` or `||` outside parentheses
ast::Expr* Parser::parse_let(Restrictions restrictions) {
  if (!restrictions.allows_let) reject(token().span, "`let` is an expression only in a condition");
  const Span start = bump().span;
  ast::Pattern* pattern = parse_pattern();
  expect(Tok::kEq);
  ast::Expr* scrutinee = parse_expr({.no_struct = restrictions.no_struct}, kConjunction);
  return make<ast::Expr>(start, ast::Let{pattern, scrutinee});
}

}  // namespace fieldspec::syntax
