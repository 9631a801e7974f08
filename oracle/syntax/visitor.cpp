#include "oracle/syntax/visitor.h"

#include "oracle/base/world.h"

namespace fieldspec::syntax {
namespace {

// Hands each child of a node to the visitor.
class Children {
 public:
  explicit Children(Visitor& visitor, ast::Item* owner = nullptr)
      : visitor_(&visitor), owner_(owner) {}

  template <class... Parts>
  void each(Parts&... parts) {
    (part(parts), ...);
  }

  // Nodes with no children.
  void operator()(const ast::Underscore& /*node*/) {}
  void operator()(const ast::Literal& /*node*/) {}
  void operator()(const ast::Continue& /*node*/) {}
  void operator()(const ast::MacroCall& /*node*/) {}
  void operator()(const ast::MacroStmt& /*node*/) {}
  void operator()(const ast::MacroRules& /*node*/) {}
  void operator()(const ast::InferType& /*node*/) {}
  void operator()(const ast::NeverType& /*node*/) {}
  void operator()(const ast::WildPattern& /*node*/) {}
  void operator()(const ast::RestPattern& /*node*/) {}
  void operator()(const ast::Use& /*node*/) {}
  void operator()(const ast::ExternCrate& /*node*/) {}

  void operator()(ast::Module& node) { visitor_->visit_items(node.items, *owner_); }
  void operator()(ast::ExternBlock& node) {
    for (ast::Item* item : node.items) visitor_->visit_item(*item);
  }
  void operator()(ast::Struct& node) { each(node.fields.list); }
  void operator()(ast::Enum& node) { each(node.variants); }
  void operator()(ast::Function& node) { each(node.params, node.result, node.body); }
  void operator()(ast::Const& node) { each(node.type, node.value); }
  void operator()(ast::Static& node) { each(node.type, node.value); }
  void operator()(ast::Alias& node) { each(node.bounds, node.type); }
  void operator()(ast::Trait& node) {
    each(node.supertraits);
    visitor_->visit_items(node.items, *owner_);
  }
  void operator()(ast::Impl& node) {
    if (node.trait) each(*node.trait);
    each(node.self_type);
    visitor_->visit_items(node.items, *owner_);
  }

  void operator()(ast::PathType& node) { each(node.path); }
  void operator()(ast::RefType& node) { each(node.pointee); }
  void operator()(ast::PointerType& node) { each(node.pointee); }
  void operator()(ast::TupleType& node) { each(node.elements); }
  void operator()(ast::ArrayType& node) { each(node.element, node.length); }
  void operator()(ast::SliceType& node) { each(node.element); }
  void operator()(ast::FnType& node) { each(node.binder, node.params, node.result); }
  void operator()(ast::DynType& node) { each(node.bounds); }
  void operator()(ast::ImplType& node) { each(node.bounds); }

  void operator()(ast::BindingPattern& node) { each(node.subpattern); }
  void operator()(ast::LiteralPattern& node) { each(node.value); }
  void operator()(ast::RangePattern& node) { each(node.low, node.high); }
  void operator()(ast::PathPattern& node) { each(node.path); }
  void operator()(ast::TupleStructPattern& node) { each(node.path, node.elements); }
  void operator()(ast::StructPattern& node) { each(node.path, node.fields); }
  void operator()(ast::TuplePattern& node) { each(node.elements); }
  void operator()(ast::SlicePattern& node) { each(node.elements); }
  void operator()(ast::RefPattern& node) { each(node.pointee); }
  void operator()(ast::OrPattern& node) { each(node.alternatives); }

  void operator()(ast::LetStmt& node) { each(node.pattern, node.type, node.init, node.otherwise); }
  void operator()(ast::ExprStmt& node) { each(node.expr); }
  void operator()(ast::ItemStmt& node) { visitor_->visit_item(*node.item); }

  void operator()(ast::PathExpr& node) { each(node.path); }
  void operator()(ast::Paren& node) { each(node.inner); }
  void operator()(ast::Unary& node) { each(node.operand); }
  void operator()(ast::Binary& node) { each(node.left, node.right); }
  void operator()(ast::Assign& node) { each(node.place, node.value); }
  void operator()(ast::Borrow& node) { each(node.operand); }
  void operator()(ast::Cast& node) { each(node.operand, node.type); }
  void operator()(ast::Call& node) { each(node.callee, node.args); }
  void operator()(ast::MethodCall& node) { each(node.receiver, node.method, node.args); }
  void operator()(ast::Field& node) { each(node.base); }
  void operator()(ast::Index& node) { each(node.base, node.index); }
  void operator()(ast::Tuple& node) { each(node.elements); }
  void operator()(ast::Array& node) { each(node.elements); }
  void operator()(ast::Repeat& node) { each(node.element, node.count); }
  void operator()(ast::StructLiteral& node) { each(node.path, node.fields, node.base); }
  void operator()(ast::Block& node) { each(node.statements, node.result); }
  void operator()(ast::ConstBlock& node) { each(node.body); }
  void operator()(ast::Let& node) { each(node.pattern, node.scrutinee); }
  void operator()(ast::If& node) { each(node.condition, node.then, node.otherwise); }
  void operator()(ast::Match& node) { each(node.scrutinee, node.arms); }
  void operator()(ast::Loop& node) { each(node.condition, node.body); }
  void operator()(ast::Break& node) { each(node.value); }
  void operator()(ast::Return& node) { each(node.value); }
  void operator()(ast::Closure& node) { each(node.params, node.result, node.body); }
  void operator()(ast::For& node) { each(node.pattern, node.iterable, node.body); }
  void operator()(ast::Try& node) { each(node.operand); }
  void operator()(ast::Await& node) { each(node.operand); }
  void operator()(ast::Range& node) { each(node.low, node.high); }

 private:
  template <class Part>
  void part(Part* optional) {
    if (optional != nullptr) part(*optional);
  }
  template <class Part>
  void part(std::vector<Part>& list) {
    for (Part& element : list) part(element);
  }
  void part(std::vector<ast::GenericParam>& params) { visitor_->visit_generic_params(params); }
  void part(ast::Expr& expr) { visitor_->visit_expr(expr); }
  void part(ast::Type& type) { visitor_->visit_type(type); }
  void part(ast::Pattern& pattern) { visitor_->visit_pattern(pattern); }
  void part(ast::Path& path) { visitor_->visit_path(path); }
  void part(ast::Bound& bound) { visitor_->visit_bound(bound); }
  void part(ast::Stmt& statement) { visitor_->visit_stmt(statement); }
  void part(ast::Arm& arm) { visitor_->visit_arm(arm); }
  void part(ast::Param& param) { visitor_->visit_param(param); }
  void part(ast::Variant& variant) { visitor_->visit_variant(variant); }
  void part(ast::FieldDecl& field) { visitor_->visit_field(field); }
  void part(ast::FieldInit& field) { visitor_->visit_field_init(field); }
  void part(ast::FieldPattern& field) { part(field.pattern); }
  void part(ast::AnonConst& constant) { part(constant.value); }
  void part(ast::PathSegment& segment) {
    if (segment.args != nullptr) visitor_->walk(*segment.args);
  }

  Visitor* visitor_;
  ast::Item* owner_;
};

}  // namespace

void Visitor::visit_items(std::vector<ast::Item*>& items, ast::Item& /*owner*/) {
  for (ast::Item* item : items) visit_item(*item);
}

void Visitor::walk(ast::Item& item) {
  world_->guard_stack(item.span);
  walk(item.generics);
  std::visit(Children(*this, &item), item.node);
}

void Visitor::walk(ast::Variant& variant) {
  Children(*this).each(variant.fields.list, variant.discriminant);
}

void Visitor::walk(ast::FieldDecl& field) { Children(*this).each(field.type, field.default_value); }

void Visitor::walk(ast::Param& param) { Children(*this).each(param.pattern, param.type); }

void Visitor::walk(ast::Generics& generics) {
  visit_generic_params(generics.params);
  for (ast::WherePredicate& predicate : generics.predicates) {
    Children(*this).each(predicate.binder, predicate.type, predicate.bounds);
  }
}

void Visitor::walk(std::vector<ast::GenericParam>& params) {
  for (ast::GenericParam& param : params) {
    Children(*this).each(param.bounds, param.type, param.default_value);
  }
}

void Visitor::walk(ast::Bound& bound) {
  world_->guard_stack(bound.span);
  if (!bound.lifetime) Children(*this).each(bound.binder, bound.trait);
}

void Visitor::walk(ast::Path& path) { Children(*this).each(path.self_type, path.segments); }

void Visitor::walk(ast::GenericArgs& args) {
  for (ast::GenericArg& arg : args.args) {
    if (auto* const* type = std::get_if<ast::Type*>(&arg)) visit_type(**type);
    if (auto* constant = std::get_if<ast::AnonConst>(&arg)) visit_expr(*constant->value);
  }
  for (ast::AssocConstraint& constraint : args.constraints) {
    if (constraint.args != nullptr) walk(*constraint.args);
    Children(*this).each(constraint.type, constraint.bounds);
  }
}

void Visitor::walk(ast::Type& type) {
  world_->guard_stack(type.span);
  std::visit(Children(*this), type.node);
}

void Visitor::walk(ast::Pattern& pattern) {
  world_->guard_stack(pattern.span);
  std::visit(Children(*this), pattern.node);
}

void Visitor::walk(ast::Expr& expr) {
  world_->guard_stack(expr.span);
  std::visit(Children(*this), expr.node);
}

void Visitor::walk(ast::Stmt& statement) { std::visit(Children(*this), statement.node); }

void Visitor::walk(ast::Arm& arm) { Children(*this).each(arm.pattern, arm.guard, arm.body); }

}  // namespace fieldspec::syntax
