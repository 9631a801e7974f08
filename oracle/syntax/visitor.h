// A traversal of the syntax tree. A pass overrides the nodes that concern it, and calls `walk` to
// go on to a node's children, which are visited in source order.
#pragma once

#include <vector>

#include "oracle/syntax/ast_item.h"

namespace fieldspec {
class World;
}

namespace fieldspec::syntax {

class Visitor {
 public:
  explicit Visitor(World& world) : world_(&world) {}
  Visitor(const Visitor&) = delete;
  Visitor& operator=(const Visitor&) = delete;
  virtual ~Visitor() = default;

  virtual void visit_item(ast::Item& item) { walk(item); }
  virtual void visit_items(std::vector<ast::Item*>& items, ast::Item& owner);
  virtual void visit_variant(ast::Variant& variant) { walk(variant); }
  virtual void visit_field(ast::FieldDecl& field) { walk(field); }
  virtual void visit_param(ast::Param& param) { walk(param); }
  virtual void visit_generic_params(std::vector<ast::GenericParam>& params) { walk(params); }
  virtual void visit_bound(ast::Bound& bound) { walk(bound); }
  virtual void visit_path(ast::Path& path) { walk(path); }
  virtual void visit_type(ast::Type& type) { walk(type); }
  virtual void visit_pattern(ast::Pattern& pattern) { walk(pattern); }
  virtual void visit_expr(ast::Expr& expr) { walk(expr); }
  virtual void visit_stmt(ast::Stmt& statement) { walk(statement); }
  virtual void visit_arm(ast::Arm& arm) { walk(arm); }
  virtual void visit_field_init(ast::FieldInit& field) { visit_expr(*field.value); }

  void walk(ast::Item& item);
  void walk(ast::Variant& variant);
  void walk(ast::FieldDecl& field);
  void walk(ast::Param& param);
  void walk(ast::Generics& generics);
  void walk(std::vector<ast::GenericParam>& params);
  void walk(ast::Bound& bound);
  void walk(ast::Path& path);
  void walk(ast::GenericArgs& args);
  void walk(ast::Type& type);
  void walk(ast::Pattern& pattern);
  void walk(ast::Expr& expr);
  void walk(ast::Stmt& statement);
  void walk(ast::Arm& arm);

  [[nodiscard]] World& world() const { return *world_; }

 private:
  World* world_;
};

}  // namespace fieldspec::syntax
