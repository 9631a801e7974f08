// Types.
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {
namespace {

ast::Bound trait_bound(ast::Path trait, std::vector<ast::GenericParam> binder = {}) {
  ast::Bound bound;
  bound.binder = std::move(binder);
  bound.span = trait.span;
  bound.trait = std::move(trait);
  return bound;
}

}  // namespace

// Where `+` is not allowed, as in `&T` or after `as`, it belongs to what surrounds the type.
ast::Type* Parser::parse_type(bool allows_plus) {
  const Level level(*this);
  if (at(Fragment::kType)) return parse_fragment([&] { return parse_type(); });
  ast::Type* type = parse_plain_type(allows_plus);
  if (allows_plus && at(Tok::kPlus))
    reject(type->span, "only traits are joined by `+`", kAmbiguousPlus);
  return type;
}

// Type: TupleType | ArrayType | PointerType | FnType | BoundedType | Path | MacroCall | `!` | `_`
ast::Type* Parser::parse_plain_type(bool allows_plus) {
  const Span start = token().span;
  if (at(Tok::kImpl) || at_dyn()) return parse_bounded_type(allows_plus);
  if (at_path()) return parse_path_type(allows_plus);
  if (eat(Tok::kBang)) return make<ast::Type>(start, ast::NeverType{});
  if (eat(Tok::kUnderscore)) return make<ast::Type>(start, ast::InferType{});
  switch (token().kind) {
    case Tok::kOpenParen:
      return parse_tuple_type(allows_plus);
    case Tok::kOpenBracket:
      return parse_array_type();
    case Tok::kAnd:
    case Tok::kAndAnd:
    case Tok::kStar:
      return parse_pointer_type();
    case Tok::kFor:
      return parse_higher_ranked_type(allows_plus);
    case Tok::kFn:
    case Tok::kUnsafe:
    case Tok::kExtern:
      return parse_fn_type(start, {});
    case Tok::kLifetime:
      if (peek().kind != Tok::kPlus) expected("a type");
      [[fallthrough]];
    case Tok::kQuestion:
      return make<ast::Type>(start, ast::DynType{parse_bounds(allows_plus), false});
    case Tok::kDotDotDot:
      reject(start, "`...` is no type", kNestedVariadic);
    default:
      if (at_word("typeof")) reject(start, "`typeof` is reserved, and means nothing", kTypeof);
      expected("a type");
  }
}

// TupleType: `(` (Type `,`?)* `)`
ast::Type* Parser::parse_tuple_type(bool allows_plus) {
  const Span start = bump().span;
  ast::TupleType tuple;
  const bool has_comma =
      parse_list(Tok::kCloseParen, [&] { tuple.elements.push_back(parse_type()); });
  if (tuple.elements.size() != 1 || has_comma) return make<ast::Type>(start, std::move(tuple));
  ast::Type* inner = tuple.elements.front();
  if (!allows_plus || !at(Tok::kPlus)) return inner;
  if (auto* path = std::get_if<ast::PathType>(&inner->node)) {
    return finish_bare_object(start, trait_bound(std::move(path->path)), true);
  }
  const auto* object = std::get_if<ast::DynType>(&inner->node);
  if (object == nullptr || object->has_keyword || object->bounds.size() != 1) return inner;
  return finish_bare_object(start, std::move(*object->bounds.front()), true);
}

// ArrayType: `[` Type (`;` Expr)? `]`
ast::Type* Parser::parse_array_type() {
  const Span start = bump().span;
  ast::Type* element = parse_type();
  if (eat(Tok::kCloseBracket)) return make<ast::Type>(start, ast::SliceType{element});
  return make<ast::Type>(start, ast::ArrayType{element, parse_array_length()});
}

// ArrayLength: `;` Expr `]`
ast::AnonConst Parser::parse_array_length() {
  expect(Tok::kSemi);
  ast::Expr* length = parse_expr();
  ast::Expr* bare = length;
  while (const auto* paren = std::get_if<ast::Paren>(&bare->node)) bare = paren->inner;
  if (std::holds_alternative<ast::Underscore>(bare->node)) length = bare;
  expect(Tok::kCloseBracket);
  return {length};
}

// PointerType: (`&` Lifetime? `mut`? | `*` (`const` | `mut`)) Type
ast::Type* Parser::parse_pointer_type() {
  const Span start = token().span;
  if (eat(Tok::kStar)) {
    const bool is_mut = eat(Tok::kMut);
    if (!is_mut && !eat(Tok::kConst)) expected("`const` or `mut`");
    return make<ast::Type>(start, ast::PointerType{is_mut, parse_type(false)});
  }
  eat_prefix(Tok::kAnd);
  ast::RefType reference;
  reference.lifetime.name.span = previous_span();
  if (at(Tok::kLifetime)) reference.lifetime = parse_lifetime();
  reference.is_mut = eat(Tok::kMut);
  reference.pointee = parse_type(false);
  return make<ast::Type>(start, reference);
}

// Binder (FnType | Path (`+` Bounds)?)
ast::Type* Parser::parse_higher_ranked_type(bool allows_plus) {
  const Span start = token().span;
  std::vector<ast::GenericParam> binder = parse_binder();
  if (!at_path()) return parse_fn_type(start, std::move(binder));
  return finish_bare_object(start, trait_bound(parse_path(PathStyle::kType), std::move(binder)),
                            allows_plus);
}

// FnType: `unsafe`? Abi `fn` `(` (((Identifier | `_`) `:`)? Type `,`?)* `)` (`->` Type)?
ast::Type* Parser::parse_fn_type(Span start, std::vector<ast::GenericParam> binder) {
  ast::FnType function;
  function.binder = std::move(binder);
  function.is_unsafe = eat(Tok::kUnsafe);
  function.abi = parse_abi();
  if (at(Tok::kLt)) unsupported(start, "an unsafe binder");
  expect(Tok::kFn);
  expect(Tok::kOpenParen);
  parse_list(Tok::kCloseParen, [&] {
    if (at(Tok::kPound)) unsupported(token().span, "an attribute in a function pointer type");
    if (eat_variadic()) {
      function.is_variadic = true;
      return;
    }
    if (at_self_param()) {
      refuse(parse_self_param().span, "only an associated function has a `self` parameter");
      return;
    }
    const ast::Param param = parse_param(false);
    const auto* binding = std::get_if<ast::BindingPattern>(&param.pattern->node);
    if (binding != nullptr ? binding->is_mut
                           : !std::holds_alternative<ast::WildPattern>(param.pattern->node)) {
      refuse(param.pattern->span, "a function pointer's parameter is no pattern",
             kPatternInFnPointer);
    }
    function.params.push_back(param.type);
  });
  if (eat(Tok::kArrow)) function.result = parse_type(false);
  return make<ast::Type>(start, std::move(function));
}

// Path | MacroCall | Path `+` Bounds
ast::Type* Parser::parse_path_type(bool allows_plus) {
  const Span start = token().span;
  ast::Path path = parse_path(PathStyle::kType);
  if (at(Tok::kBang)) return make<ast::Type>(start, parse_macro_call(std::move(path)));
  if (allows_plus && at(Tok::kPlus) && path.self_type == nullptr) {
    return finish_bare_object(start, trait_bound(std::move(path)), true);
  }
  return make<ast::Type>(start, ast::PathType{std::move(path)});
}

// BoundedType: (`impl` | `dyn`) Bounds
ast::Type* Parser::parse_bounded_type(bool allows_plus) {
  const Token keyword = bump();
  ast::ImplType opaque;
  const bool is_impl = keyword.kind == Tok::kImpl;
  opaque.bounds = parse_bounds(true, is_impl ? &opaque : nullptr);
  const bool has_plus =
      opaque.bounds.size() + (opaque.captures ? 1 : 0) > 1 || position()[-1].kind == Tok::kPlus;
  if (has_plus && !allows_plus)
    reject(since(keyword.span), "this `+` is ambiguous without parentheses");
  if (is_impl) return make<ast::Type>(keyword.span, std::move(opaque));
  return make<ast::Type>(keyword.span, ast::DynType{std::move(opaque.bounds), true});
}

ast::Type* Parser::finish_bare_object(Span start, ast::Bound first, bool allows_plus) {
  std::vector<ast::Bound*> bounds;
  if (allows_plus && eat(Tok::kPlus)) bounds = parse_bounds();
  bounds.insert(bounds.begin(), world().arena.make<ast::Bound>(std::move(first)));
  return make<ast::Type>(start, ast::DynType{std::move(bounds), false});
}

// In the 2015 edition `dyn` is a keyword only before a bound.
bool Parser::at_dyn() const {
  if (!at(Tok::kIdent) || !at_word("dyn")) return at(Tok::kDyn);
  const Tok next = peek().kind;
  return is_segment(next) || next == Tok::kLifetime || next == Tok::kQuestion ||
         next == Tok::kFor || next == Tok::kOpenParen || peek().fragment == Fragment::kPath;
}

}  // namespace fieldspec::syntax
