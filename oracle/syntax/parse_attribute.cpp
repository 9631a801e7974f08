// Attributes, and the reading of their tokens as a Meta.
#include "oracle/syntax/literal.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {
namespace {

// Reads any tokens: those that have none of the usual forms give Form::kOther.
class MetaReader : public Cursor {
 public:
  using Cursor::Cursor;

  // Meta: Literal | SimplePath (`=` Literal | `(` (Meta `,`?)* `)`)?
  ast::Meta read() {
    const Span start = token().span;
    world().guard_stack(start);
    ast::Meta meta;
    if (at(Tok::kOpenFragment)) {
      meta = MetaReader(world(), take_group()).read();
    } else if (is_literal(token().kind)) {
      meta.form = ast::Meta::Form::kLiteral;
      const bool is_bool = is_word(token().kind);
      (is_bool ? meta.name : meta.value) = token().text;
      meta.span = bump().span;
    } else {
      meta.name = read_path();
      meta.span = since(start);
      if (meta.name.empty()) meta.form = ast::Meta::Form::kOther;
    }
    if (meta.form == ast::Meta::Form::kWord && read_arguments(meta)) meta.span = since(start);
    while (!at(Tok::kEnd) && !at(Tok::kComma)) {
      meta.form = ast::Meta::Form::kOther;
      skip_tree();
    }
    return meta;
  }

 private:
  Symbol read_path() {
    if (is_word(token().kind) && peek().kind != Tok::kPathSep) return bump().text;
    std::string path = eat(Tok::kPathSep) ? "::" : "";
    while (is_word(token().kind)) {
      path += bump().text.text();
      if (!eat(Tok::kPathSep)) return world().intern(path);
      path += "::";
    }
    return {};
  }

  bool read_arguments(ast::Meta& meta) {
    if (eat(Tok::kEq)) {
      const std::optional<Symbol> value = read_string();
      meta.form = value ? ast::Meta::Form::kValue : ast::Meta::Form::kOther;
      meta.value = value.value_or(Symbol());
      return true;
    }
    if (!at(Tok::kOpenParen)) return false;
    meta.form = ast::Meta::Form::kList;
    meta.list = read_metas(world(), take_group());
    return true;
  }

  std::optional<Symbol> read_string() {
    ast::Tokens value{position(), position()};
    if (at(Tok::kEnd) || at(Tok::kComma)) return std::nullopt;
    skip_tree();
    value.last = position();
    while (value.first->kind == Tok::kOpenFragment &&
           syntax::skip_tree(value.first) == value.last) {
      value = inside(value.first);
    }
    const Tok kind = value.first->kind;
    if (value.last - value.first != 1 || (kind != Tok::kStr && kind != Tok::kMadeStr))
      return std::nullopt;
    const CookedLiteral cooked = cook_literal(world(), *value.first);
    return cooked.flaw ? std::nullopt : std::optional(cooked.value.text);
  }
};

}  // namespace

std::vector<ast::Meta> read_metas(World& world, ast::Tokens tokens) {
  std::vector<ast::Meta> metas;
  MetaReader reader(world, tokens);
  while (!reader.at(Tok::kEnd)) {
    metas.push_back(reader.read());
    reader.eat(Tok::kComma);
  }
  return metas;
}

// OuterAttribute: `#` `[` AttributeContent `]`
ast::Attributes Parser::parse_outer_attributes() {
  ast::Attributes attributes;
  while (at(Tok::kPound)) {
    const ast::Attribute& attribute = attributes.emplace_back(parse_attribute());
    if (attribute.is_inner) {
      reject(attribute.span, "an inner attribute must come first in what it applies to",
             attribute.is_doc_comment ? kMisplacedInnerDocComment : kUncoded);
    }
  }
  return attributes;
}

// InnerAttribute: `#` `!` `[` AttributeContent `]`
void Parser::parse_inner_attributes(ast::Attributes& attributes) {
  while (at(Tok::kPound) && peek().kind == Tok::kBang) attributes.push_back(parse_attribute());
}

ast::Attribute Parser::parse_attribute() {
  const Token pound = bump();
  const bool is_inner = eat(Tok::kBang);
  expect(Tok::kOpenBracket);
  ast::Attribute attribute = parse_attribute_content();
  expect(Tok::kCloseBracket);
  attribute.span = since(pound.span);
  attribute.is_inner = is_inner;
  attribute.is_doc_comment = pound.starts_doc_comment;
  const Symbol name = attribute.meta.name;
  if (name == "cfg" || name == "cfg_attr" || name == "test") is_conditional_ = true;
  return attribute;
}

// AttributeContent: (SimplePath | `unsafe`) (DelimitedTokens | `=` Expr)?
ast::Attribute Parser::parse_attribute_content() {
  if (at(Fragment::kMeta)) return parse_fragment([&] { return parse_attribute_content(); });
  ast::Attribute attribute;
  const Span start = token().span;
  attribute.tokens.first = position();
  if (!eat(Tok::kUnsafe)) parse_path(PathStyle::kModule);
  if (eat(Tok::kEq)) {
    parse_expr();
  } else if (is_opening(token().kind) && !at(Tok::kOpenFragment)) {
    take_group();
  }
  attribute.tokens.last = position();
  attribute.span = since(start);
  attribute.meta = MetaReader(world(), attribute.tokens).read();
  return attribute;
}

void Parser::reject_dangling(const ast::Attributes& attributes, ErrorKind doc_error) {
  if (attributes.empty() || !at_statements_end()) return;
  const ast::Attribute& last = attributes.back();
  reject(last.span, "nothing follows that this could apply to",
         last.is_doc_comment ? doc_error : kUncoded);
}

}  // namespace fieldspec::syntax
