// Structs, unions, enums and their fields. Any field may have a default here: the spec decides.
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {

// Struct: (`struct` | `union`) Identifier Generics
//     (WhereClause (NamedFields | `;`) | TupleFields WhereClause `;`)
void Parser::parse_struct(ast::Item& item) {
  ast::Struct record;
  record.is_union = bump().kind != Tok::kStruct;
  const auto owner = record.is_union ? DefaultSyntax::Owner::kUnion : DefaultSyntax::Owner::kStruct;
  item.name = expect_ident();
  parse_generics(item.generics);
  if (at(Tok::kOpenParen) && !record.is_union) {
    record.fields = parse_fields(owner);
    parse_where_clause(item.generics);
    expect(Tok::kSemi);
  } else {
    parse_where_clause(item.generics);
    if (at(Tok::kOpenBrace)) {
      record.fields = parse_fields(owner);
    } else if (record.is_union || !eat(Tok::kSemi)) {
      expected("`{`");
    }
  }
  item.node = std::move(record);
}

// Enum: `enum` Identifier Generics WhereClause `{` (Variant `,`?)* `}`
void Parser::parse_enum(ast::Item& item) {
  bump();
  item.name = expect_ident();
  parse_generics(item.generics);
  parse_where_clause(item.generics);
  expect(Tok::kOpenBrace);
  ast::Enum choice;
  parse_list(Tok::kCloseBrace, [&] { choice.variants.push_back(parse_variant()); });
  item.node = std::move(choice);
}

// Variant: OuterAttribute* Identifier (NamedFields | TupleFields)? (`=` Expr)?
ast::Variant Parser::parse_variant() {
  ast::Variant variant;
  variant.attributes = parse_outer_attributes();
  reject_dangling(variant.attributes, kDanglingDocComment);
  const Span start = token().span;
  if (const ast::Visibility visibility = parse_visibility(false);
      visibility.kind != ast::Visibility::Kind::kInherited) {
    refuse(visibility.span, "a variant is as visible as its enum", kNeedlessVisibility);
  }
  variant.name = expect_ident();
  if (at(Tok::kOpenBrace) || at(Tok::kOpenParen)) {
    variant.fields = parse_fields(DefaultSyntax::Owner::kVariant);
  }
  if (eat(Tok::kEq)) variant.discriminant.value = parse_expr();
  variant.span = since(start);
  return variant;
}

// NamedFields: `{` (Field `,`?)* `}`
// TupleFields: `(` (Field `,`?)* `)`
ast::Fields Parser::parse_fields(DefaultSyntax::Owner owner) {
  const Token opening = bump();
  const bool is_positional = opening.kind == Tok::kOpenParen;
  ast::Fields fields;
  fields.shape = is_positional ? ast::Shape::kTuple : ast::Shape::kNamed;
  parse_list(partner_of(opening.kind), [&] {
    fields.list.push_back(parse_field(owner, is_positional));
    if (!is_positional && !at(Tok::kComma) && !at(Tok::kCloseBrace)) missing("`,` or `}`");
  });
  fields.span = since(opening.span);
  return fields;
}

// Field: OuterAttribute* Visibility (Identifier `:`)? Type (`=` Expr)?
ast::FieldDecl Parser::parse_field(DefaultSyntax::Owner owner, bool is_positional) {
  ast::FieldDecl field;
  field.attributes = parse_outer_attributes();
  reject_dangling(field.attributes, kDanglingDocComment);
  const Span start = token().span;
  field.visibility = parse_visibility(is_positional);
  if (!is_positional) {
    if (at(Tok::kUnsafe)) unsupported(token().span, "an `unsafe` field");
    field.name = expect_ident();
    expect(Tok::kColon);
  }
  field.type_tokens.first = position();
  field.type = parse_type();
  // The type's last `>` may be one token with the `=`.
  field.type_tokens.last = position() + (is_mid_token() ? 1 : 0);
  if (is_positional) field.name.span = field.type->span;
  if (at(Tok::kEq)) {
    field.equals_span = bump().span;
    field.default_tokens.first = position();
    field.default_value.value = parse_expr();
    field.default_tokens.last = position();
    Context& context = world().context();
    context.hooks().parsed_default(context,
                                   {owner, is_positional, field.default_value.value->span});
  }
  field.span = since(start);
  return field;
}

}  // namespace fieldspec::syntax
