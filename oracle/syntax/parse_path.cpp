// Paths, their generic arguments, and macro calls.
#include <algorithm>

#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {
namespace {

// As a generic argument.
bool needs_braces(const ast::Expr& value) {
  if (const auto* unary = std::get_if<ast::Unary>(&value.node)) {
    return unary->op != UnaryOp::kNeg ||
           !std::holds_alternative<ast::Literal>(unary->operand->node);
  }
  if (const auto* named = std::get_if<ast::PathExpr>(&value.node)) {
    const ast::Path& path = named->path;
    return path.self_type != nullptr || path.is_global || path.segments.size() > 1 ||
           path.segments.front().args != nullptr;
  }
  return !std::holds_alternative<ast::Literal>(value.node) &&
         !std::holds_alternative<ast::Block>(value.node);
}

}  // namespace

bool Parser::at_path() const {
  return is_segment(token().kind) || at(Tok::kPathSep) || at_angle() || at(Fragment::kPath);
}

bool Parser::at_angle() const { return at(Tok::kLt) || at(Tok::kShl) || at(Tok::kLeftArrow); }

// Path: (`::` | `<` Type (`as` Path)? `>` `::`)? Segment (`::` Segment)*
ast::Path Parser::parse_path(PathStyle style) {
  const Span start = token().span;
  ast::Path path;
  if (at(Fragment::kPath) || at(Fragment::kType)) {
    path = parse_fragment([&] { return parse_path(PathStyle::kType); });
    if (style == PathStyle::kModule &&
        std::ranges::any_of(path.segments, &ast::PathSegment::args)) {
      reject(path.span, "this path takes no generic arguments");
    }
    return path;
  }
  if (style != PathStyle::kModule && at_angle()) {
    eat_prefix(Tok::kLt);
    ast::Type* self_type = parse_type();
    if (eat(Tok::kAs)) {
      if (at_angle()) expected("a trait");
      path = parse_path(PathStyle::kType);
    }
    path.self_type = self_type;
    path.trait_segments = static_cast<std::uint32_t>(path.segments.size());
    if (!eat_prefix(Tok::kGt)) expected("`>`");
    expect(Tok::kPathSep);
  } else {
    path.is_global = eat(Tok::kPathSep);
  }
  parse_segments(path, style);
  path.span = since(start);
  return path;
}

void Parser::parse_segments(ast::Path& path, PathStyle style) {
  do {
    path.segments.push_back(parse_segment(style));
    // `::*` and `::{` belong to an import.
    if (peek().kind == Tok::kStar || peek().kind == Tok::kOpenBrace) break;
  } while (eat(Tok::kPathSep));
}

// Segment: Name (`::`? (AngleArgs | ParenthesisedArgs))?
ast::PathSegment Parser::parse_segment(PathStyle style) {
  if (!is_segment(token().kind)) expected("an identifier");
  const Token name = bump();
  ast::PathSegment segment{.name = {name.text, name.span}};
  if (style == PathStyle::kModule) return segment;
  const Tok next = peek().kind;
  const bool is_turbofish =
      at(Tok::kPathSep) &&
      (next == Tok::kLt || next == Tok::kShl || next == Tok::kLeftArrow || next == Tok::kOpenParen);
  if (is_turbofish) bump();
  if (!is_turbofish && style == PathStyle::kExpr) return segment;
  if (at_angle()) {
    segment.args = parse_angle_args();
  } else if (at(Tok::kOpenParen)) {
    segment.args = parse_parenthesised_args();
  }
  return segment;
}

// AngleArgs: `<` (GenericArg `,`?)* `>`
ast::GenericArgs* Parser::parse_angle_args() {
  auto* args = world().arena.make<ast::GenericArgs>();
  const Span start = token().span;
  eat_prefix(Tok::kLt);
  while (!at_prefix(Tok::kGt)) {
    parse_generic_arg(*args);
    if (!eat(Tok::kComma)) break;
  }
  if (!eat_prefix(Tok::kGt)) expected("`,` or `>`");
  args->span = since(start);
  return args;
}

// ParenthesisedArgs: `(` (Type `,`?)* `)` (`->` Type)?
ast::GenericArgs* Parser::parse_parenthesised_args() {
  const Span start = bump().span;
  if (at(Tok::kDotDot)) unsupported(token().span, "return type notation");
  ast::TupleType inputs;
  parse_list(Tok::kCloseParen, [&] { inputs.elements.push_back(parse_type()); });
  auto* args = world().arena.make<ast::GenericArgs>();
  args->is_parenthesised = true;
  args->args.emplace_back(make<ast::Type>(start, std::move(inputs)));
  ast::Type* output =
      eat(Tok::kArrow) ? parse_type(false) : make<ast::Type>(start, ast::TupleType{});
  args->constraints.push_back({{world().intern("Output"), output->span}, output, {}});
  args->span = since(start);
  return args;
}

// GenericArg: Lifetime | ConstArg | Type | Constraint
void Parser::parse_generic_arg(ast::GenericArgs& args) {
  const Span start = token().span;
  if (at(Tok::kLifetime) && peek().kind != Tok::kPlus) {
    args.args.emplace_back(parse_lifetime());
  } else if (at_const_arg()) {
    args.args.emplace_back(parse_const_arg());
  } else {
    ast::Type* type = parse_type();
    if (at(Tok::kEq) || at(Tok::kColon)) {
      parse_constraint(args, *type);
      return;
    }
    args.args.emplace_back(type);
  }
  if (!args.constraints.empty()) refuse(since(start), "generic arguments come before constraints");
}

// Constraint: Segment (`=` Type | `:` Bounds)
void Parser::parse_constraint(ast::GenericArgs& args, const ast::Type& name) {
  const auto* named = std::get_if<ast::PathType>(&name.node);
  if (named == nullptr || named->path.segments.size() != 1) expected("`,` or `>`");
  const ast::PathSegment& segment = named->path.segments.front();
  if (segment.args != nullptr && segment.args->is_parenthesised)
    reject(name.span, "a constraint takes its arguments in angle brackets");
  ast::AssocConstraint& constraint = args.constraints.emplace_back();
  constraint.name = segment.name;
  constraint.args = segment.args;
  if (bump().kind == Tok::kColon) {
    constraint.bounds = parse_bounds();
  } else if (at_const_arg()) {
    unsupported(token().span, "a constraint on an associated constant");
  } else {
    constraint.type = parse_type();
  }
}

bool Parser::at_const_arg() const {
  return at(Tok::kOpenBrace) || at(Fragment::kBlock) || at_signed_literal();
}

// ConstArg: Block | `-`? Literal | Identifier
ast::AnonConst Parser::parse_const_arg() {
  if (at(Tok::kOpenBrace) || at(Fragment::kBlock)) return {parse_block_expr()};
  if (at(Fragment::kExpr)) {
    ast::Expr* value = parse_primary({});
    if (needs_braces(*value)) reject(value->span, "this constant must be written in braces");
    return {value};
  }
  if (at_signed_literal()) return {parse_signed_literal()};
  const Span start = token().span;
  if (!at(Tok::kIdent)) expected("a constant");
  if (peek().kind == Tok::kBang) return {parse_path_expr({})};
  ast::Path path = parse_path(PathStyle::kModule);
  if (path.segments.size() > 1) reject(path.span, "this constant must be written in braces");
  return {make<ast::Expr>(start, ast::PathExpr{std::move(path)})};
}

// MacroCall: SimplePath `!` DelimitedTokens
ast::MacroCall Parser::parse_macro_call(ast::Path path) {
  if (path.self_type != nullptr || std::ranges::any_of(path.segments, &ast::PathSegment::args)) {
    reject(path.span, "a macro's path is a simple one");
  }
  expect(Tok::kBang);
  if (!is_opening(token().kind) || at(Tok::kOpenFragment)) expected("`(`, `[` or `{`");
  const bool has_braces = at(Tok::kOpenBrace);
  const ast::Tokens tokens = take_group();
  const Span span = since(path.span);
  return {std::move(path), tokens, has_braces, span};
}

}  // namespace fieldspec::syntax
