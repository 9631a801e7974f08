// The pass behind validate.h.
#pragma once

#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/expand/attributes.h"
#include "oracle/syntax/visitor.h"

namespace fieldspec::expand {

class Validator : public syntax::Visitor {
 public:
  using Visitor::Visitor;

  // validate_items.cpp
  bool validate(ast::Item& root);
  void visit_item(ast::Item& item) override;
  void visit_items(std::vector<ast::Item*>& items, ast::Item& owner) override;
  void visit_variant(ast::Variant& variant) override;
  void visit_field(ast::FieldDecl& field) override;
  void visit_generic_params(std::vector<ast::GenericParam>& params) override;

  // validate_code.cpp
  void visit_param(ast::Param& param) override;
  void visit_bound(ast::Bound& bound) override;
  void visit_type(ast::Type& type) override;
  void visit_pattern(ast::Pattern& pattern) override;
  void visit_expr(ast::Expr& expr) override;
  void visit_stmt(ast::Stmt& statement) override;
  void visit_arm(ast::Arm& arm) override;
  void visit_field_init(ast::FieldInit& field) override;

 private:
  // validate_foreign.cpp
  void check_abi(Symbol abi, bool is_variadic, Span span);
  void check_foreign(const ast::Item& item);
  void check_export(const ast::Item& item);
  void check_not_foreign(const ast::Item& item);

  // Checks a node's attributes, and then what is in the node, under the lints that they forbid.
  template <class Node>
  void enter(Node& node, const AttributePlace& place) {
    const std::size_t outer = forbidden_.size();
    check_attributes(world(), node.attributes, place);
    apply_lint_levels(node.attributes);
    walk(node);
    forbidden_.resize(outer);
  }

  void apply_lint_levels(const ast::Attributes& attributes);
  void check_lowered_level(const ast::Meta& lint);
  void misshapen(Span span, std::string message, ErrorKind kind = {});

  void check_place(const ast::Item& item);
  void check_function(const ast::Item& item, const ast::Function& function);
  void check_alias(const ast::Item& item, const ast::Alias& alias);
  void check_no_visibility(const ast::Visibility& visibility);
  void check_no_maybe_bound(const std::vector<ast::Bound*>& bounds);
  void check_rests(const std::vector<ast::Pattern*>& elements, bool is_slice);
  void check_pattern_literal(const ast::Expr* value, bool allows_path);
  void allow_inferred(const ast::AnonConst& length);

  const ast::Item* owner_ = nullptr;  // The trait or impl that holds the item in hand.
  const ast::Item* item_ = nullptr;
  std::vector<Symbol> forbidden_;
  std::vector<const ast::Expr*> allowed_holes_;  // Each `_` that may stand where it does.
  std::unordered_set<const ast::Type*> results_;
  std::vector<const ast::Pattern*> allowed_rests_;
  bool in_impl_trait_ = false;
  bool allows_conditional_const_ = false;  // Whether a bound here may be `[const]`.
  bool is_sound_ = true;
};

}  // namespace fieldspec::expand
