// The parser: recursive descent over tokens. The production stands above each function's
// definition. It throws SyntaxError at an error, and Unsupported at syntax that the tree cannot
// hold.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/specs/hooks.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/syntax/cursor.h"

namespace fieldspec::syntax {

// Where an item stands.
enum class ItemPlace : std::uint8_t { kFree, kTrait, kImpl };

// How a path takes generic arguments: after `::`, with or without it, or not at all.
enum class PathStyle : std::uint8_t { kExpr, kType, kModule };

class Parser : public Cursor {
 public:
  using Cursor::Cursor;

  // The tree will be thrown away, as when a macro's fragment is matched: only the grammar counts.
  void only_recognise() { only_recognises_ = true; }

  // parse_attribute.cpp
  ast::Attributes parse_outer_attributes();
  void parse_inner_attributes(ast::Attributes& attributes);
  ast::Attribute parse_attribute_content();

  // parse_path.cpp, parse_generics.cpp, parse_type.cpp, parse_pattern.cpp
  ast::Path parse_path(PathStyle style);
  void parse_generics(ast::Generics& generics);
  void parse_where_clause(ast::Generics& generics);
  ast::Type* parse_type(bool allows_plus = true);
  ast::Pattern* parse_pattern();
  ast::Pattern* parse_single_pattern();

  // parse_expr.cpp, parse_primary.cpp, parse_control.cpp, parse_stmt.cpp
  ast::Expr* parse_expr() { return parse_expr({}); }
  ast::Expr* parse_signed_literal();
  // Inner attributes go to `inner`. Where that is null, there may be none.
  ast::Expr* parse_block(ast::Attributes* inner = nullptr);
  std::vector<ast::Stmt> parse_statements();
  ast::Stmt parse_bare_statement();

  // parse_item.cpp
  std::vector<ast::Item*> parse_items(ItemPlace place);
  ast::Item* parse_item(ItemPlace place);
  ast::Visibility parse_visibility(bool type_follows);

 private:
  struct Restrictions {
    bool no_struct = false;     // A `{` starts the block after the expression.
    bool is_statement = false;  // A leading block-like expression is the whole expression.
    bool allows_let = false;
  };

  // One level of nesting, while it lives. The lexer counts those that have delimiters.
  class Level {
   public:
    explicit Level(Parser& parser) : depth_(parser.depth_) {
      parser.world().guard_stack(parser.token().span);
      enforce(kNestingLimit, depth_, parser.token().span);
      ++depth_;
    }
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --depth_; }

   private:
    std::uint64_t& depth_;
  };

  // parse.cpp
  void require_feature(Span span, std::string_view feature);
  void refuse(Span span, std::string message, ErrorKind kind = {});

  template <class Node, class Content>
  Node* make(Span start, Content&& content) {
    Node* node = world().arena.make<Node>();
    node->node = std::forward<Content>(content);
    node->span = since(start);
    return node;
  }

  // (element (`,` element)* `,`?)? closing. Returns whether the last element has a comma.
  template <class ParseElement>
  bool parse_list(Tok closing, ParseElement parse_element) {
    bool has_comma = false;
    while (!at(closing)) {
      parse_element();
      has_comma = eat(Tok::kComma);
      if (!has_comma && !at(closing)) expected("`,` or " + describe({.kind = closing}));
    }
    bump();
    return has_comma;
  }

  // Reads the content of the fragment in hand.
  template <class Parse>
  auto parse_fragment(Parse parse) {
    world().guard_stack(bump().span);
    auto content = parse();
    if (!at(Tok::kCloseFragment)) unsupported(token().span, "a macro's fragment in this place");
    bump();
    return content;
  }

  // parse_attribute.cpp
  ast::Attribute parse_attribute();
  void reject_dangling(const ast::Attributes& attributes, ErrorKind doc_error);

  // parse_path.cpp
  [[nodiscard]] bool at_path() const;
  [[nodiscard]] bool at_angle() const;
  void parse_segments(ast::Path& path, PathStyle style);
  ast::PathSegment parse_segment(PathStyle style);
  ast::GenericArgs* parse_angle_args();
  ast::GenericArgs* parse_parenthesised_args();
  void parse_generic_arg(ast::GenericArgs& args);
  void parse_constraint(ast::GenericArgs& args, const ast::Type& name);
  [[nodiscard]] bool at_const_arg() const;
  ast::AnonConst parse_const_arg();
  ast::MacroCall parse_macro_call(ast::Path path);

  // parse_generics.cpp
  ast::Lifetime parse_lifetime();
  std::vector<ast::GenericParam> parse_generic_params();
  ast::GenericParam parse_generic_param();
  std::vector<ast::GenericParam> parse_binder();
  ast::WherePredicate parse_predicate();
  [[nodiscard]] bool at_bound() const;
  std::vector<ast::Bound*> parse_bounds(bool allows_plus = true, ast::ImplType* owner = nullptr);
  std::vector<ast::Bound*> parse_lifetime_bounds();
  ast::Bound* parse_bound();
  ast::Constness parse_constness();
  void parse_captures(ast::ImplType* owner);

  // parse_type.cpp
  ast::Type* parse_plain_type(bool allows_plus);
  ast::Type* parse_tuple_type(bool allows_plus);
  ast::Type* parse_array_type();
  ast::AnonConst parse_array_length();
  ast::Type* parse_pointer_type();
  ast::Type* parse_higher_ranked_type(bool allows_plus);
  ast::Type* parse_fn_type(Span start, std::vector<ast::GenericParam> binder);
  ast::Type* parse_path_type(bool allows_plus);
  ast::Type* parse_bounded_type(bool allows_plus);
  ast::Type* finish_bare_object(Span start, ast::Bound first, bool allows_plus);
  [[nodiscard]] bool at_dyn() const;

  // parse_pattern.cpp
  ast::Pattern* parse_declared_pattern();
  std::vector<ast::Pattern*> parse_patterns(Tok closing, bool* has_comma = nullptr);
  ast::Pattern* parse_tuple_pattern();
  ast::Pattern* parse_ref_pattern();
  ast::Pattern* parse_binding_pattern(bool allows_subpattern);
  ast::Pattern* parse_path_pattern();
  ast::Pattern* parse_struct_pattern(Span start, ast::Path path);
  ast::FieldPattern parse_field_pattern(ast::Attributes attributes);
  ast::Pattern* parse_range_pattern(Span start, ast::Expr* low);
  ast::Expr* parse_range_end();
  [[nodiscard]] bool at_range() const;
  [[nodiscard]] bool at_signed_literal() const;
  [[nodiscard]] bool at_binding() const;

  // parse_expr.cpp
  ast::Expr* parse_expr(Restrictions restrictions, int weakest = 0);
  ast::Expr* parse_operators(Span start, ast::Expr* left, Restrictions restrictions, int weakest);
  ast::Expr* parse_range(Span start, ast::Expr* low, Restrictions restrictions);
  ast::Expr* parse_let(Restrictions restrictions);
  ast::Expr* parse_unary(Restrictions restrictions);
  ast::Expr* parse_prefixed(Restrictions restrictions);
  ast::Expr* parse_postfix(Span start, ast::Expr* base, Restrictions restrictions);
  ast::Expr* parse_member(Span start, ast::Expr* base);
  ast::Expr* parse_tuple_indices(Span start, ast::Expr* base);
  std::vector<ast::Expr*> parse_exprs(Tok closing, bool* has_comma = nullptr);
  [[nodiscard]] bool at_operand(Restrictions restrictions) const;

  // parse_primary.cpp
  ast::Expr* parse_primary(Restrictions restrictions);
  ast::Expr* parse_literal();
  ast::Expr* parse_tuple();
  ast::Expr* parse_array();
  ast::Expr* parse_path_expr(Restrictions restrictions);
  ast::Expr* parse_struct_literal(Span start, ast::Path path);
  void parse_literal_tail(ast::StructLiteral& literal);
  ast::FieldInit parse_field_init();
  ast::Ident parse_field_name();
  ast::Expr* parse_closure(Restrictions restrictions);
  ast::Expr* parse_async_block();

  // parse_control.cpp
  ast::Expr* parse_labelled();
  ast::Expr* parse_block_expr();
  ast::Expr* parse_loop(Span start, const std::optional<ast::Lifetime>& label);
  ast::Expr* parse_if();
  ast::Expr* parse_condition(bool is_guard);
  ast::Expr* parse_match();
  ast::Arm parse_arm();
  ast::Expr* parse_jump(Restrictions restrictions);

  // parse_stmt.cpp
  ast::Stmt parse_statement(ast::Attributes attributes);
  ast::Expr* parse_first_operand();
  void finish_statement(ast::Stmt& statement, bool is_fragment);
  ast::LetStmt parse_let_statement();
  [[nodiscard]] bool at_macro_statement() const;
  [[nodiscard]] bool at_statements_end() const;

  // parse_item.cpp
  [[nodiscard]] bool at_item() const;
  ast::Item* parse_attributed_item(ast::Attributes attributes, ItemPlace place);
  void parse_item_kind(ast::Item& item, ItemPlace place);
  std::vector<ast::Item*> parse_item_block(ast::Item& owner, ItemPlace place);
  void parse_module(ast::Item& item);
  void parse_extern_crate(ast::Item& item);
  void parse_extern_block(ast::Item& item);
  ast::UseTree parse_use_tree();
  ast::Ident parse_name_or_underscore();
  void parse_const_or_static(ast::Item& item);
  void parse_alias(ast::Item& item);
  void parse_trait(ast::Item& item);
  void parse_impl(ast::Item& item);
  [[nodiscard]] bool at_impl_generics() const;
  void parse_macro_item(ast::Item& item);

  // parse_adt.cpp
  void parse_struct(ast::Item& item);
  void parse_enum(ast::Item& item);
  ast::Variant parse_variant();
  ast::Fields parse_fields(DefaultSyntax::Owner owner);
  ast::FieldDecl parse_field(DefaultSyntax::Owner owner, bool is_positional);

  // parse_function.cpp
  [[nodiscard]] bool at_function() const;
  void parse_function(ast::Item& item, ItemPlace place);
  Symbol parse_abi();
  bool eat_variadic();
  [[nodiscard]] bool at_self_param() const;
  ast::Param parse_self_param();
  ast::Param parse_param(bool needs_name);
  [[nodiscard]] bool at_named_param() const;

  bool only_recognises_ = false;
  // Whether `cfg` may yet remove the node in hand.
  bool is_conditional_ = false;
  std::uint64_t depth_ = 0;
};

// The parts of a list between commas, as within `cfg(..)`.
std::vector<ast::Meta> read_metas(World& world, ast::Tokens tokens);

// Whether the expression ends a statement with no `;`, or a match arm with no `,`.
bool is_block_like(const ast::Expr& expr);

}  // namespace fieldspec::syntax
