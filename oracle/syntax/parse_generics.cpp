// Generic parameters, bounds and `where` clauses.
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {

ast::Lifetime Parser::parse_lifetime() {
  const Token lifetime = bump();
  const Tok word = keyword_kind(lifetime.text.text().substr(1), edition_at(lifetime.span));
  if (word != Tok::kIdent && word != Tok::kStatic && word != Tok::kUnderscore) {
    reject(lifetime.span, "a keyword cannot name a lifetime or a label");
  }
  return {{lifetime.text, lifetime.span}};
}

// Generics: GenericParams?
void Parser::parse_generics(ast::Generics& generics) {
  const Span before = previous_span();
  generics.params_span = generics.where_span = {before.hi, before.hi, before.mark};
  if (!at(Tok::kLt)) return;
  const Span start = token().span;
  generics.params_tokens.first = position();
  generics.params = parse_generic_params();
  generics.params_tokens.last = position();
  generics.params_span = since(start);
}

// GenericParams: `<` (GenericParam `,`?)* `>`
std::vector<ast::GenericParam> Parser::parse_generic_params() {
  std::vector<ast::GenericParam> params;
  expect(Tok::kLt);
  while (!at_prefix(Tok::kGt)) {
    params.push_back(parse_generic_param());
    if (!eat(Tok::kComma)) break;
  }
  if (!eat_prefix(Tok::kGt)) expected("`,` or `>`");
  return params;
}

// GenericParam: OuterAttribute* (Lifetime (`:` LifetimeBounds)?
//     | `const` Identifier `:` Type (`=` ConstArg)? | Identifier (`:` Bounds)? (`=` Type)?)
ast::GenericParam Parser::parse_generic_param() {
  ast::GenericParam param;
  param.attributes = parse_outer_attributes();
  const Span start = token().span;
  if (at(Tok::kLifetime)) {
    param.kind = ast::GenericParam::Kind::kLifetime;
    param.name = parse_lifetime().name;
    if (eat(Tok::kColon)) param.bounds = parse_lifetime_bounds();
  } else if (eat(Tok::kConst)) {
    param.kind = ast::GenericParam::Kind::kConst;
    param.name = expect_ident();
    expect(Tok::kColon);
    param.type = parse_type();
    if (eat(Tok::kEq)) param.default_value = parse_const_arg();
  } else {
    param.name = expect_ident();
    if (eat(Tok::kColon)) param.bounds = parse_bounds();
    if (eat(Tok::kEq)) param.type = parse_type();
  }
  param.span = since(start);
  return param;
}

// Binder: (`for` GenericParams)?
std::vector<ast::GenericParam> Parser::parse_binder() {
  if (!eat(Tok::kFor)) return {};
  std::vector<ast::GenericParam> params = parse_generic_params();
  for (const ast::GenericParam& param : params) {
    if (param.kind != ast::GenericParam::Kind::kLifetime) {
      refuse(param.name.span, "`for` binds only lifetimes", kUnstableFeature);
    }
    if (!param.bounds.empty()) refuse(param.bounds.front()->span, "`for` takes no bounds");
  }
  return params;
}

// WhereClause: (`where` (Predicate `,`?)*)?
void Parser::parse_where_clause(ast::Generics& generics) {
  if (!at(Tok::kWhere)) {
    const Span before = previous_span();
    if (generics.predicates.empty()) generics.where_span = {before.hi, before.hi, before.mark};
    return;
  }
  generics.where_tokens.first = position();
  const Span start = bump().span;
  if (at(Tok::kPound)) unsupported(token().span, "an attribute in a `where` clause");
  while (can_begin_type(token())) {
    generics.predicates.push_back(parse_predicate());
    if (!eat(Tok::kComma)) break;
  }
  generics.where_tokens.last = position();
  generics.where_span = since(start);
}

// Predicate: Lifetime `:` LifetimeBounds | Binder Type `:` Bounds
ast::WherePredicate Parser::parse_predicate() {
  const Span start = token().span;
  ast::WherePredicate predicate;
  if (at(Tok::kLifetime) && peek().kind != Tok::kPlus) {
    predicate.lifetime = parse_lifetime();
    expect(Tok::kColon);
    predicate.bounds = parse_lifetime_bounds();
  } else {
    predicate.binder = parse_binder();
    predicate.type = parse_type();
    if (eat(Tok::kEq) || eat(Tok::kEqEq)) {
      parse_type();
      refuse(since(start), "a `where` clause cannot equate types");
    } else {
      expect(Tok::kColon);
      predicate.bounds = parse_bounds();
    }
  }
  predicate.span = since(start);
  return predicate;
}

bool Parser::at_bound() const {
  return (at_path() && !at_angle()) || at(Tok::kLifetime) || at(Tok::kQuestion) || at(Tok::kFor) ||
         at(Tok::kOpenParen) || at(Tok::kUse) || at(Tok::kBang) || at(Tok::kTilde) ||
         at(Tok::kConst) || at_word("async") ||
         (at(Tok::kOpenBracket) && peek().kind == Tok::kConst);
}

// Bounds: ((Bound | Captures) `+`?)*
std::vector<ast::Bound*> Parser::parse_bounds(bool allows_plus, ast::ImplType* owner) {
  std::vector<ast::Bound*> bounds;
  while (at_bound()) {
    if (at(Tok::kUse)) {
      parse_captures(owner);
    } else {
      bounds.push_back(parse_bound());
    }
    if (!allows_plus || !eat_prefix(Tok::kPlus)) break;
  }
  return bounds;
}

// LifetimeBounds: (Lifetime `+`?)*
std::vector<ast::Bound*> Parser::parse_lifetime_bounds() {
  std::vector<ast::Bound*> bounds;
  while (at(Tok::kLifetime)) {
    bounds.push_back(parse_bound());
    if (!eat(Tok::kPlus)) break;
  }
  return bounds;
}

// Bound: Lifetime | TraitBound | `(` TraitBound `)`
// TraitBound: Binder Constness `?`? Path
ast::Bound* Parser::parse_bound() {
  const Span start = token().span;
  world().guard_stack(start);
  auto* bound = world().arena.make<ast::Bound>();
  if (at(Tok::kLifetime)) {
    bound->lifetime = parse_lifetime();
  } else {
    const bool is_parenthesised = eat(Tok::kOpenParen);
    bound->binder = parse_binder();
    bound->constness = parse_constness();
    if (at(Tok::kBang) || (at(Tok::kReserved) && at_word("async"))) {
      unsupported(token().span, "a negative or `async` bound");
    }

    bound->is_maybe = eat(Tok::kQuestion);
    if (bound->is_maybe && bound->constness != ast::Constness::kNever)
      reject(previous_span(), "`?` cannot follow `const`");
    if (bound->is_maybe && !bound->binder.empty())
      reject(previous_span(), "`?` cannot follow `for`");
    if (at_angle()) expected("a trait");
    bound->trait = parse_path(PathStyle::kType);
    if (is_parenthesised) expect(Tok::kCloseParen);
  }
  bound->span = since(start);
  return bound;
}

// Constness: (`const` | `[` `const` `]` | `~` `const`)?
ast::Constness Parser::parse_constness() {
  const Span start = token().span;
  const bool is_bracketed = eat(Tok::kOpenBracket);
  const bool is_conditional = is_bracketed || eat(Tok::kTilde);
  if (!is_conditional && !at(Tok::kConst)) return ast::Constness::kNever;
  expect(Tok::kConst);
  if (is_bracketed) expect(Tok::kCloseBracket);
  require_feature(start, "const_trait_impl");
  return is_conditional ? ast::Constness::kMaybe : ast::Constness::kAlways;
}

// Captures: `use` `<` ((Lifetime | Identifier | `Self`) `,`?)* `>`
void Parser::parse_captures(ast::ImplType* owner) {
  const Span start = bump().span;
  std::vector<ast::GenericArg> captures;
  expect(Tok::kLt);
  while (!at_prefix(Tok::kGt)) {
    if (at(Tok::kLifetime)) {
      captures.emplace_back(parse_lifetime());
    } else if ((at(Tok::kIdent) || at(Tok::kSelfType)) && peek().kind != Tok::kPathSep) {
      const Span name = token().span;
      captures.emplace_back(make<ast::Type>(name, ast::PathType{parse_path(PathStyle::kModule)}));
    } else {
      expected("a generic parameter");
    }
    if (!eat(Tok::kComma)) break;
  }
  if (!eat_prefix(Tok::kGt)) expected("`,` or `>`");
  if (owner == nullptr || owner->captures) {
    refuse(since(start), "`use<..>` stands only in `impl Trait`, and only once");
  } else {
    owner->captures = std::move(captures);
  }
}

}  // namespace fieldspec::syntax
