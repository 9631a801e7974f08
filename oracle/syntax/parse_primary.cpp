// Operands: literals, tuples, arrays, paths, struct literals and closures.
#include "oracle/syntax/literal.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {

// Primary: Literal | PathExpr | Tuple | Array | Closure | BlockExpr | If | Match | Loop | Labelled
//     | Jump | Let | `_`
ast::Expr* Parser::parse_primary(Restrictions restrictions) {
  const Span start = token().span;
  if (at(Fragment::kPath))
    return make<ast::Expr>(start, ast::PathExpr{parse_path(PathStyle::kExpr)});
  if (at_path()) return parse_path_expr(restrictions);
  if (is_literal(token().kind)) return parse_literal();
  if (at(Fragment::kExpr) || at(Fragment::kLiteral))
    return parse_fragment([&] { return parse_expr(); });
  if (at(Fragment::kBlock)) return parse_block();
  if (at(Tok::kUnderscore)) {
    ast::Path unnamed;
    unnamed.span = start;
    unnamed.segments = {{{bump().text, start}}};
    Context& context = world().context();
    if (!at(Tok::kOpenBrace) || restrictions.no_struct ||
        !context.hooks().omission(context, {Omission::Kind::kTypeName, start})) {
      return make<ast::Expr>(start, ast::Underscore{});
    }
    ast::Expr* literal = parse_struct_literal(start, std::move(unnamed));
    std::get<ast::StructLiteral>(literal->node).is_inferred = true;
    return literal;
  }
  switch (token().kind) {
    case Tok::kOpenParen:
      return parse_tuple();
    case Tok::kOpenBracket:
      return parse_array();
    case Tok::kOpenBrace:
    case Tok::kUnsafe:
    case Tok::kConst:
      return parse_block_expr();
    case Tok::kOr:
    case Tok::kOrOr:
    case Tok::kMove:
      return parse_closure(restrictions);
    case Tok::kIf:
      return parse_if();
    case Tok::kMatch:
      return parse_match();
    case Tok::kLoop:
    case Tok::kWhile:
    case Tok::kFor:
      return parse_loop(start, std::nullopt);
    case Tok::kLifetime:
      return parse_labelled();
    case Tok::kBreak:
    case Tok::kContinue:
    case Tok::kReturn:
      return parse_jump(restrictions);
    case Tok::kLet:
      return parse_let(restrictions);
    default:
      if (at_word("async")) return parse_async_block();
      if (at(Tok::kStatic) || at_word("become") ||
          (at(Tok::kReserved) && can_begin_expr(token()))) {
        unsupported(start, "an expression that starts with " + describe(token()));
      }
      expected("an expression");
  }
}

ast::Expr* Parser::parse_literal() {
  if (!is_literal(token().kind)) expected("a literal");
  const Token literal = bump();
  CookedLiteral cooked = cook_literal(world(), literal);
  if (cooked.flaw) refuse(literal.span, std::move(*cooked.flaw));
  return make<ast::Expr>(literal.span, cooked.value);
}

// Tuple: `(` Exprs `)`
ast::Expr* Parser::parse_tuple() {
  const Span start = bump().span;
  bool has_comma = false;
  std::vector<ast::Expr*> elements = parse_exprs(Tok::kCloseParen, &has_comma);
  if (elements.size() == 1 && !has_comma)
    return make<ast::Expr>(start, ast::Paren{elements.front()});
  return make<ast::Expr>(start, ast::Tuple{std::move(elements)});
}

// Array: `[` Exprs `]` | `[` Expr ArrayLength
ast::Expr* Parser::parse_array() {
  const Span start = bump().span;
  if (eat(Tok::kCloseBracket)) return make<ast::Expr>(start, ast::Array{});
  ast::Expr* first = parse_expr();
  if (at(Tok::kSemi)) return make<ast::Expr>(start, ast::Repeat{first, parse_array_length()});
  if (!eat(Tok::kComma) && !at(Tok::kCloseBracket)) expected("`,`, `;` or `]`");
  std::vector<ast::Expr*> elements = parse_exprs(Tok::kCloseBracket);
  elements.insert(elements.begin(), first);
  return make<ast::Expr>(start, ast::Array{std::move(elements)});
}

// PathExpr: Path | MacroCall | StructLiteral
ast::Expr* Parser::parse_path_expr(Restrictions restrictions) {
  const Span start = token().span;
  if (at_word("builtin") && peek().kind == Tok::kPound) unsupported(start, "`builtin #` syntax");
  ast::Path path = parse_path(PathStyle::kExpr);
  if (at(Tok::kBang)) return make<ast::Expr>(start, parse_macro_call(std::move(path)));
  if (!at(Tok::kOpenBrace)) return make<ast::Expr>(start, ast::PathExpr{std::move(path)});
  if (!restrictions.no_struct) return parse_struct_literal(start, std::move(path));
  // No block starts as these do.
  if (peek().kind == Tok::kIdent && (peek(2).kind == Tok::kComma || peek(2).kind == Tok::kColon)) {
    reject(start, "a struct literal needs parentheses here");
  }
  return make<ast::Expr>(start, ast::PathExpr{std::move(path)});
}

// StructLiteral: (Path | `_`) `{` (FieldInit `,`?)* LiteralTail? `}`
ast::Expr* Parser::parse_struct_literal(Span start, ast::Path path) {
  if (path.self_type != nullptr) unsupported(path.span, "a qualified path in a struct literal");
  bump();
  ast::StructLiteral literal;
  literal.path = std::move(path);
  parse_list(Tok::kCloseBrace, [&] {
    if (at(Tok::kDotDot)) {
      parse_literal_tail(literal);
    } else {
      literal.fields.push_back(parse_field_init());
    }
  });
  return make<ast::Expr>(start, std::move(literal));
}

// LiteralTail: `..` Expr?
void Parser::parse_literal_tail(ast::StructLiteral& literal) {
  const Span start = bump().span;
  const bool has_base = !at(Tok::kCloseBrace) && !at(Tok::kComma);
  literal.tail = has_base ? ast::Tail::kBase : ast::Tail::kRest;
  literal.base = has_base ? parse_expr() : nullptr;
  literal.tail_span = since(start);
  Context& context = world().context();
  context.hooks().omission(context, {has_base ? Omission::Kind::kBase : Omission::Kind::kRest,
                                     literal.tail_span, !at(Tok::kComma)});
}

// FieldInit: OuterAttribute* (FieldName `:` Expr | Identifier)
ast::FieldInit Parser::parse_field_init() {
  ast::FieldInit field;
  field.attributes = parse_outer_attributes();
  const Span start = token().span;
  field.is_shorthand = peek().kind != Tok::kColon;
  if (field.is_shorthand) {
    field.name = expect_ident();
    ast::PathExpr variable;
    variable.path.segments = {{field.name}};
    variable.path.span = start;
    field.value = make<ast::Expr>(start, std::move(variable));
  } else {
    field.name = parse_field_name();
    bump();
    field.value = parse_expr();
  }
  field.span = since(start);
  return field;
}

// FieldName: Identifier | TupleIndex
ast::Ident Parser::parse_field_name() {
  if (!at(Tok::kInt)) return expect_ident();
  const Token index = bump();
  if (scan_number(index.text.text(), index.span).size != index.text.text().size()) {
    reject(index.span, "a tuple index takes no suffix");
  }
  return {index.text, index.span};
}

// AsyncBlock: `async` `move`? Block
ast::Expr* Parser::parse_async_block() {
  const Span start = bump().span;
  ast::Closure block;
  block.is_async = true;
  block.is_move = eat(Tok::kMove);
  block.head_span = since(start);
  if (at_prefix(Tok::kOr) || at_word("gen")) unsupported(start, "an `async` closure or generator");
  block.body = parse_block_expr();
  if (const auto* plain = std::get_if<ast::Block>(&block.body->node);
      plain == nullptr || plain->is_unsafe) {
    reject(block.body->span, "`async` needs a plain block");
  }
  return make<ast::Expr>(start, std::move(block));
}

// Closure: `move`? `|` (OuterAttribute* SinglePattern (`:` Type)? `,`?)* `|`
//     (Expr | `->` Type Block)
ast::Expr* Parser::parse_closure(Restrictions restrictions) {
  const Span start = token().span;
  ast::Closure closure;
  closure.is_move = eat(Tok::kMove);
  if (!eat_prefix(Tok::kOr)) expected("`|`");
  while (!at_prefix(Tok::kOr)) {
    ast::Param& param = closure.params.emplace_back();
    param.attributes = parse_outer_attributes();
    const Span param_start = token().span;
    param.pattern = parse_single_pattern();
    if (eat(Tok::kColon)) param.type = parse_type();
    param.span = since(param_start);
    if (!eat(Tok::kComma)) break;
  }
  if (!eat_prefix(Tok::kOr)) expected("`,` or `|`");
  if (eat(Tok::kArrow)) closure.result = parse_type();
  closure.head_span = since(start);
  closure.body =
      closure.result != nullptr ? parse_block() : parse_expr({.no_struct = restrictions.no_struct});
  return make<ast::Expr>(start, std::move(closure));
}

}  // namespace fieldspec::syntax
