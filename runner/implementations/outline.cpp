#include "runner/implementations/outline.h"

#include <algorithm>

#include "oracle/text.h"
#include "oracle/tree/syntax_tree.h"

namespace fieldspec {
namespace {

class OutlineVisitor final : public syntax::Visitor {
 public:
  OutlineVisitor(const SyntaxTree& tree, Outline& outline)
      : Visitor(tree.world), tree_(tree), outline_(outline) {}

  void visit_item(ast::Item& item) override {
    const auto* record = std::get_if<ast::Struct>(&item.node);
    if (record != nullptr && !record->is_union) {
      add_fields(record->fields, false, add_type(item, false));
    } else if (const auto* enumeration = std::get_if<ast::Enum>(&item.node)) {
      Outline::Type& type = add_type(item, true);
      for (const ast::Variant& variant : enumeration->variants) {
        type.variant_offsets.push_back(start_of(variant.name.span, {}));
        add_fields(variant.fields, is_public(item.visibility), type);
      }
    } else if (const auto* function = std::get_if<ast::Function>(&item.node)) {
      add_body(function->body);
    } else if (const auto* constant = std::get_if<ast::Const>(&item.node)) {
      add_body(constant->value);
      if (constant->value != nullptr) outline_.constants.push_back(range_of(constant->value->span));
    } else if (const auto* variable = std::get_if<ast::Static>(&item.node)) {
      add_body(variable->value);
    }
    walk(item);
  }

  void visit_expr(ast::Expr& expr) override {
    if (const auto* call = std::get_if<ast::MacroCall>(&expr.node)) add_literals_in(call->tokens);
    if (const auto* literal = std::get_if<ast::StructLiteral>(&expr.node)) add_literal(*literal);
    walk(expr);
  }

  void visit_stmt(ast::Stmt& statement) override {
    if (const auto* macro = std::get_if<ast::MacroStmt>(&statement.node))
      add_literals_in(macro->call->tokens);
    walk(statement);
  }

 private:
  [[nodiscard]] Outline::Range range_of(Span span) const {
    return {tree_.offset_of(span.lo), tree_.offset_of(span.hi)};
  }

  [[nodiscard]] Outline::Range range_of(ast::Tokens tokens) const {
    if (tokens.first == tokens.last) return {};
    return {tree_.offset_of(tokens.first->span.lo), tree_.offset_of(tokens.last[-1].span.hi)};
  }

  Outline::Literal& add_literal(const ast::Ident& name) {
    outline_.literals.push_back({std::string(name.name.text()), range_of(name.span)});
    return outline_.literals.back();
  }

  void add_literal(const ast::StructLiteral& written) {
    if (written.path.segments.empty()) return;
    Outline::Literal& literal = add_literal(written.path.segments.back().name);
    for (const ast::FieldInit& field : written.fields)
      literal.field_offsets.push_back(tree_.offset_of(field.name.span.lo));
    if (written.tail == ast::Tail::kRest) literal.rest = tree_.offset_of(written.tail_span.lo);
  }

  void add_literals_in(ast::Tokens tokens) {
    using syntax::Tok;
    for (const syntax::Token* token = tokens.first; token != tokens.last; ++token) {
      if (token == tokens.first || token->kind != Tok::kOpenBrace ||
          !syntax::is_segment(token[-1].kind)) {
        continue;
      }
      Outline::Literal& literal = add_literal(ast::Ident{token[-1].text, token[-1].span});
      literal.is_in_macro = true;
      const syntax::Token* last = token + token->extent - 1;
      if (last->kind == Tok::kDotDot && (last - 1 == token || last[-1].kind == Tok::kComma))
        literal.rest = tree_.offset_of(last->span.lo);
    }
  }

  static bool is_public(const ast::Visibility& visibility) {
    return visibility.kind == ast::Visibility::Kind::kPublic;
  }

  [[nodiscard]] std::size_t start_of(Span span, const ast::Visibility& visibility) const {
    const bool is_written = visibility.kind != ast::Visibility::Kind::kInherited;
    return tree_.offset_of(is_written ? std::min(span.lo, visibility.span.lo) : span.lo);
  }

  [[nodiscard]] Outline::Position position_of(std::size_t offset) const {
    const std::string_view before = tree_.text.substr(0, offset);
    return {static_cast<int>(std::ranges::count(before, '\n')) + 1,
            count_characters(before.substr(before.rfind('\n') + 1)) + 1};
  }

  Outline::Type& add_type(const ast::Item& item, bool is_enum) {
    outline_.types.push_back(
        {std::string(item.name.name.text()), start_of(item.span, item.visibility), is_enum});
    Outline::Type& type = outline_.types.back();
    type.attributes_offset =
        item.attributes.empty() ? type.offset : tree_.offset_of(item.attributes.front().span.lo);
    type.name_offset = tree_.offset_of(item.name.span.lo);
    type.end = tree_.offset_of(item.span.hi);
    type.is_generic = !item.generics.params.empty();
    for (const ast::Attribute& attribute : item.attributes) {
      if (attribute.meta.name != "derive") continue;
      for (const ast::Meta& trait : attribute.meta.list)
        type.derive_offsets.push_back(tree_.offset_of(trait.span.lo));
    }
    return type;
  }

  void add_fields(const ast::Fields& fields, bool are_public, Outline::Type& type) {
    for (const ast::FieldDecl& field : fields.list) {
      const Span first = fields.shape == ast::Shape::kNamed ? field.name.span : field.type->span;
      const std::size_t offset = start_of(first, field.visibility);
      type.fields.push_back({std::string(field.name.name.text()), offset, position_of(offset).line,
                             field.default_value.value != nullptr,
                             are_public || is_public(field.visibility), range_of(first),
                             range_of(field.type_tokens), range_of(field.default_tokens)});
      if (field.default_value.value != nullptr)
        type.fields.back().type.to = tree_.offset_of(field.equals_span.lo);
      add_body(field.default_value.value);
    }
  }

  void add_body(const ast::Expr* body) {
    if (body == nullptr) return;
    outline_.bodies.emplace_back(position_of(tree_.offset_of(body->span.lo)),
                                 position_of(tree_.offset_of(body->span.hi)));
  }

  const SyntaxTree& tree_;
  Outline& outline_;
};

}  // namespace

bool Outline::Type::has_default() const { return std::ranges::any_of(fields, &Field::has_default); }

bool Outline::is_in_body(int line, int column) const {
  const Position position{line, column};
  return std::ranges::any_of(
      bodies, [&](const auto& body) { return body.first <= position && position < body.second; });
}

Outline outline_of(const CrateSource& crate, const Spec& spec) {
  Outline outline;
  with_syntax_tree(crate, spec,
                   [&](const SyntaxTree& tree) { OutlineVisitor(tree, outline).walk(tree.root); });
  return outline;
}

}  // namespace fieldspec
