// Functions and their parameters.
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {

bool Parser::at_function() const {
  std::ptrdiff_t ahead = at(Tok::kConst) ? 1 : 0;
  if (peek(ahead).text == "async" || peek(ahead).text == "gen") ++ahead;
  if (peek(ahead).kind == Tok::kUnsafe || peek(ahead).text == "safe") ++ahead;
  if (peek(ahead).kind == Tok::kExtern) {
    const Token& abi = peek(++ahead);
    if (abi.kind == Tok::kOpenFragment) ahead += abi.extent;
    if (abi.kind == Tok::kOpenFragment || is_literal(abi.kind)) ++ahead;
  }
  return peek(ahead).kind == Tok::kFn;
}

// Abi: (`extern` String?)?
Symbol Parser::parse_abi() {
  if (!eat(Tok::kExtern)) return {};
  if (!is_literal(token().kind) && !at(Fragment::kLiteral) && !at(Fragment::kExpr))
    return world().intern("C");
  const ast::Expr& name = *parse_primary({});
  const auto* literal = std::get_if<ast::Literal>(&name.node);
  if (literal == nullptr || literal->kind != ast::Literal::Kind::kStr)
    reject(name.span, "an ABI is named by a string");
  if (!literal->text.empty()) return literal->text;
  refuse(name.span, "an ABI needs a name", kUnknownAbi);
  return world().intern("C");
}

// Variadic: ((Identifier | `_`) `:`)? `...`
bool Parser::eat_variadic() {
  if (at_named_param() && peek().kind == Tok::kColon && peek(2).kind == Tok::kDotDotDot) {
    bump();
    bump();
  }
  const Span dots = token().span;
  if (!eat(Tok::kDotDotDot)) return false;
  if (!at(Tok::kCloseParen) && peek().kind != Tok::kCloseParen)
    refuse(dots, "`...` must be the last parameter");
  return true;
}

// Function: `const`? `async`? (`safe` | `unsafe`)? Abi `fn` Identifier Generics `(` (SelfParam
// `,`?)? (Param `,`?)* `)`
//     (`->` Type)? WhereClause (Block | `;`)
void Parser::parse_function(ast::Item& item, ItemPlace place) {
  const Span start = item.visibility.span;
  ast::Function function;
  function.is_const = eat(Tok::kConst);
  if (at(Tok::kIdent) && at_word("async")) {
    reject(token().span, "`async fn` needs the 2018 edition", kAsyncIn2015);
  }
  function.is_async = at_word("async");
  if (function.is_async) bump();
  function.is_safe = at_word("safe");
  if (function.is_safe) bump();
  function.is_unsafe = eat(Tok::kUnsafe);
  function.abi = parse_abi();
  if (!eat(Tok::kFn)) unsupported(token().span, "a function that is " + describe(token()));
  item.name = expect_ident();
  parse_generics(item.generics);
  expect(Tok::kOpenParen);
  const bool needs_names =
      place != ItemPlace::kTrait || edition_at(item.name.span) > Edition::k2015;
  parse_list(Tok::kCloseParen, [&] {
    ast::Attributes attributes = parse_outer_attributes();
    if (eat_variadic()) {
      function.is_variadic = true;
      return;
    }
    const bool is_self = at_self_param();
    if (is_self && !function.params.empty())
      reject(token().span, "`self` must be the first parameter");
    function.has_self = function.has_self || is_self;
    function.params.push_back(is_self ? parse_self_param() : parse_param(needs_names));
    function.params.back().attributes = std::move(attributes);
  });
  if (eat(Tok::kArrow)) function.result = parse_type();
  function.signature_span = since(start);
  parse_where_clause(item.generics);
  if (at(Tok::kOpenBrace) && world().sources.in_std(token().span)) {
    function.deferred_body = {position(), syntax::skip_tree(position())};
    take_group();
  } else if (at(Tok::kCloseBrace)) {
    missing("`;` or `{`");
  } else if (!eat(Tok::kSemi)) {
    function.body = parse_block(&item.attributes);
  }
  item.node = std::move(function);
}

bool Parser::at_self_param() const {
  std::ptrdiff_t ahead = 0;
  if (at(Tok::kAnd)) ahead = peek().kind == Tok::kLifetime ? 2 : 1;
  if (peek(ahead).kind == Tok::kMut) ++ahead;
  return peek(ahead).kind == Tok::kSelfValue && peek(ahead + 1).kind != Tok::kPathSep;
}

// SelfParam: `&` Lifetime? `mut`? `self` | `mut`? `self` (`:` Type)?
ast::Param Parser::parse_self_param() {
  const Span start = token().span;
  const bool is_borrowed = eat(Tok::kAnd);
  ast::Lifetime lifetime{{{}, start}};
  if (at(Tok::kLifetime)) lifetime = parse_lifetime();
  const bool is_mut = eat(Tok::kMut);
  const Token self = bump();
  ast::Param param;
  param.pattern = make<ast::Pattern>(
      start, ast::BindingPattern{.name = {self.text, self.span}, .is_mut = is_mut && !is_borrowed});
  if (!is_borrowed && eat(Tok::kColon)) {
    param.type = parse_type();
  } else {
    ast::PathType implicit;
    implicit.path.segments = {{{world().intern("Self"), self.span}}};
    implicit.path.span = self.span;
    param.type = make<ast::Type>(self.span, std::move(implicit));
  }
  if (is_borrowed) param.type = make<ast::Type>(start, ast::RefType{lifetime, is_mut, param.type});
  param.span = since(start);
  return param;
}

// Where the name is optional, only the simplest patterns can be told from a type.
bool Parser::at_named_param() const {
  const std::ptrdiff_t ahead = at(Tok::kAnd) || at(Tok::kAndAnd) || at(Tok::kMut) ? 1 : 0;
  if (at(Fragment::kPattern)) return true;
  const Tok name = peek(ahead).kind;
  return (name == Tok::kIdent || name == Tok::kUnderscore) && peek(ahead + 1).kind == Tok::kColon;
}

// Param: (SinglePattern `:`)? Type
ast::Param Parser::parse_param(bool needs_name) {
  const Span start = token().span;

  ast::Param param;
  if (needs_name || at_named_param()) {
    param.pattern = parse_declared_pattern();
    expect(Tok::kColon);
  }
  param.type = parse_type();
  if (at(Tok::kColon)) reject(start, "this parameter cannot be a pattern", kPatternWithoutBody);
  if (param.pattern == nullptr) param.pattern = make<ast::Pattern>(start, ast::WildPattern{});
  param.span = since(start);
  return param;
}

}  // namespace fieldspec::syntax
