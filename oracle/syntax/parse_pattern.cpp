// Patterns.
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {

// Pattern: `|`? SinglePattern (`|` SinglePattern)*
ast::Pattern* Parser::parse_pattern() {
  const Span start = token().span;
  eat(Tok::kOr);
  ast::Pattern* first = parse_single_pattern();
  if (!at(Tok::kOr)) return first;
  ast::OrPattern choice{{first}};
  while (eat(Tok::kOr)) choice.alternatives.push_back(parse_single_pattern());
  return make<ast::Pattern>(start, std::move(choice));
}

// SinglePattern: `_` | `..` | RefPattern | TuplePattern | `[` Patterns `]` | Binding | PathPattern
//     | SignedLiteral | RangePattern
ast::Pattern* Parser::parse_single_pattern() {
  const Span start = token().span;
  const Level level(*this);
  if (at(Fragment::kPattern)) return parse_fragment([&] { return parse_pattern(); });
  if (eat(Tok::kUnderscore)) return make<ast::Pattern>(start, ast::WildPattern{});
  if (at(Tok::kAnd) || at(Tok::kAndAnd)) return parse_ref_pattern();
  if (at(Tok::kOpenParen)) return parse_tuple_pattern();
  if (eat(Tok::kOpenBracket)) {
    return make<ast::Pattern>(start, ast::SlicePattern{parse_patterns(Tok::kCloseBracket)});
  }
  if (at_range()) return parse_range_pattern(start, nullptr);
  if (at_binding()) return parse_binding_pattern(true);
  if (at_path()) return parse_path_pattern();
  if (at_word("box") || at(Tok::kBang) || at(Tok::kConst))
    unsupported(start, "an unstable pattern");
  if (!at_signed_literal()) expected("a pattern");
  ast::Expr* value = parse_range_end();
  if (at_range()) return parse_range_pattern(start, value);
  if (auto* path = std::get_if<ast::PathExpr>(&value->node)) {
    unsupported(path->path.span, "a path passed as an expression and used as a pattern");
  }
  return make<ast::Pattern>(start, ast::LiteralPattern{value});
}

// Patterns: (Pattern `,`?)*
std::vector<ast::Pattern*> Parser::parse_patterns(Tok closing, bool* has_comma) {
  std::vector<ast::Pattern*> patterns;
  const bool ends_in_comma = parse_list(closing, [&] {
    const bool is_parenthesised = at(Tok::kOpenParen);
    ast::Pattern* pattern = patterns.emplace_back(parse_pattern());
    const auto* range = std::get_if<ast::RangePattern>(&pattern->node);
    if (closing == Tok::kCloseBracket && !is_parenthesised && range != nullptr &&
        range->high == nullptr) {
      refuse(pattern->span, "in a slice, a range with no end needs parentheses", kUnstableFeature);
    }
  });
  if (has_comma != nullptr) *has_comma = ends_in_comma;
  return patterns;
}

// TuplePattern: `(` Patterns `)`
ast::Pattern* Parser::parse_tuple_pattern() {
  const Span start = bump().span;
  bool has_comma = false;
  std::vector<ast::Pattern*> elements = parse_patterns(Tok::kCloseParen, &has_comma);
  if (elements.size() == 1 && !has_comma &&
      !std::holds_alternative<ast::RestPattern>(elements.front()->node)) {
    return elements.front();
  }
  return make<ast::Pattern>(start, ast::TuplePattern{std::move(elements)});
}

// RefPattern: `&` `mut`? SinglePattern
ast::Pattern* Parser::parse_ref_pattern() {
  const Span start = token().span;
  eat_prefix(Tok::kAnd);
  const bool is_mut = eat(Tok::kMut);
  const bool is_grouped = at(Tok::kOpenParen) || at(Fragment::kPattern);
  const bool is_old_range = peek().kind == Tok::kDotDotDot || peek(2).kind == Tok::kDotDotDot;
  ast::Pattern* pointee = parse_single_pattern();
  if (!is_grouped && !is_old_range && std::holds_alternative<ast::RangePattern>(pointee->node)) {
    reject(pointee->span, "a range after `&` needs parentheses");
  }
  return make<ast::Pattern>(start, ast::RefPattern{is_mut, pointee});
}

bool Parser::at_binding() const {
  if (at(Tok::kRef) || at(Tok::kMut)) return true;
  const Tok next = peek().kind;
  return at(Tok::kIdent) && next != Tok::kOpenParen && next != Tok::kOpenBrace &&
         next != Tok::kPathSep && next != Tok::kBang && next != Tok::kDotDot &&
         next != Tok::kDotDotEq && next != Tok::kDotDotDot;
}

// Binding: `ref`? `mut`? Identifier (`@` SinglePattern)?
ast::Pattern* Parser::parse_binding_pattern(bool allows_subpattern) {
  const Span start = token().span;
  ast::BindingPattern binding;
  binding.is_ref = eat(Tok::kRef);
  binding.is_mut = eat(Tok::kMut);
  if (at(Tok::kRef) && !binding.is_ref) unsupported(start, "a `mut ref` binding");
  binding.name = expect_ident();
  if (allows_subpattern && eat(Tok::kAt)) binding.subpattern = parse_single_pattern();
  return make<ast::Pattern>(start, binding);
}

// PathPattern: Path (`(` Patterns `)` | StructPattern)? | MacroCall | RangePattern
ast::Pattern* Parser::parse_path_pattern() {
  const Span start = token().span;
  ast::Path path = parse_path(PathStyle::kExpr);
  if (at(Tok::kBang)) return make<ast::Pattern>(start, parse_macro_call(std::move(path)));
  if (at_range())
    return parse_range_pattern(start, make<ast::Expr>(start, ast::PathExpr{std::move(path)}));
  if (path.self_type != nullptr && (at(Tok::kOpenBrace) || at(Tok::kOpenParen))) {
    unsupported(path.span, "a qualified path before a pattern's fields");
  }
  if (at(Tok::kOpenBrace)) return parse_struct_pattern(start, std::move(path));
  if (!eat(Tok::kOpenParen)) return make<ast::Pattern>(start, ast::PathPattern{std::move(path)});
  return make<ast::Pattern>(
      start, ast::TupleStructPattern{std::move(path), parse_patterns(Tok::kCloseParen)});
}

// StructPattern: `{` (FieldPattern `,`?)* (OuterAttribute* `..`)? `}`
ast::Pattern* Parser::parse_struct_pattern(Span start, ast::Path path) {
  bump();
  ast::StructPattern pattern;
  pattern.path = std::move(path);
  parse_list(Tok::kCloseBrace, [&] {
    ast::Attributes attributes = parse_outer_attributes();
    if (!at(Tok::kDotDot)) {
      pattern.fields.push_back(parse_field_pattern(std::move(attributes)));
      return;
    }
    if (!attributes.empty()) unsupported(attributes.front().span, "an attribute on `..`");
    pattern.rest = bump().span;
    if (!at(Tok::kCloseBrace)) expected("`}`");
  });
  return make<ast::Pattern>(start, std::move(pattern));
}

// FieldPattern: FieldName `:` Pattern | `ref`? `mut`? Identifier
ast::FieldPattern Parser::parse_field_pattern(ast::Attributes attributes) {
  ast::FieldPattern field;
  field.attributes = std::move(attributes);
  field.is_shorthand = peek().kind != Tok::kColon;
  if (field.is_shorthand) {
    if (at_word("box")) unsupported(token().span, "an unstable pattern");
    field.pattern = parse_binding_pattern(false);
    field.name = std::get<ast::BindingPattern>(field.pattern->node).name;
  } else {
    field.name = parse_field_name();
    bump();
    field.pattern = parse_pattern();
  }
  return field;
}

bool Parser::at_range() const {
  return at(Tok::kDotDot) || at(Tok::kDotDotEq) || at(Tok::kDotDotDot);
}

// RangePattern: RangeEnd? (`..` | `..=` | `...`) RangeEnd?
ast::Pattern* Parser::parse_range_pattern(Span start, ast::Expr* low) {
  const Token dots = bump();
  const bool is_inclusive = dots.kind != Tok::kDotDot;
  ast::Expr* high = at_path() || at_signed_literal() ? parse_range_end() : nullptr;
  if (high == nullptr && is_inclusive)
    reject(dots.span, "an inclusive range needs an end", kInclusiveRangeWithoutEnd);
  if (high == nullptr && low == nullptr) return make<ast::Pattern>(start, ast::RestPattern{});
  if (dots.kind == Tok::kDotDotDot) {
    if (low == nullptr) reject(dots.span, "a range with no start is written with `..=`");
    if (edition_at(dots.span) >= Edition::k2021)
      refuse(since(start), "`...` is now written `..=`", kObsoleteRangePattern);
  }
  return make<ast::Pattern>(start, ast::RangePattern{low, high, is_inclusive});
}

// RangeEnd: SignedLiteral | Path
ast::Expr* Parser::parse_range_end() {
  const Span start = token().span;
  if (at(Fragment::kExpr)) return parse_primary({});
  if (!at_path()) return parse_signed_literal();
  return make<ast::Expr>(start, ast::PathExpr{parse_path(PathStyle::kExpr)});
}

bool Parser::at_signed_literal() const {
  return is_literal(token().kind) || at(Tok::kMinus) || at(Fragment::kLiteral) ||
         at(Fragment::kExpr);
}

// SignedLiteral: `-`? Literal
ast::Expr* Parser::parse_signed_literal() {
  const Span start = token().span;
  const bool is_negated = eat(Tok::kMinus);
  ast::Expr* value =
      at(Fragment::kLiteral) || at(Fragment::kExpr) ? parse_primary({}) : parse_literal();
  return is_negated ? make<ast::Expr>(start, ast::Unary{UnaryOp::kNeg, value}) : value;
}

// Of a `let` or a function's parameter, where alternatives need parentheses even in a fragment.
ast::Pattern* Parser::parse_declared_pattern() {
  const bool is_bare = at(Fragment::kPattern) &&
                       (peek().kind != Tok::kOpenParen || peek().extent + 2 != token().extent);
  ast::Pattern* pattern = parse_single_pattern();
  if (is_bare && std::holds_alternative<ast::OrPattern>(pattern->node)) {
    reject(pattern->span, "alternatives need parentheses here");
  }
  return pattern;
}

}  // namespace fieldspec::syntax
