// Resolves expressions and statements: the scopes of variables, and where each jump leads.
#include <ranges>

#include "oracle/base/world.h"
#include "oracle/resolve/resolver.h"
#include "oracle/specs/stable.h"

namespace fieldspec::resolve {

void Resolver::visit_expr(ast::Expr& expr) {
  world().guard_stack(expr.span);
  auto& node = expr.node;
  if (auto* named = std::get_if<ast::PathExpr>(&node)) {
    named->scope = owner_;
    resolve_path(named->path, Role::kValue);
  } else if (auto* call = std::get_if<ast::MethodCall>(&node)) {
    call->scope = owner_;
    visit_expr(*call->receiver);
    if (call->method.args != nullptr) resolve_args(*call->method.args);
    for (ast::Expr* arg : call->args) visit_expr(*arg);
  } else if (auto* literal = std::get_if<ast::StructLiteral>(&node)) {
    literal->scope = owner_;
    if (!literal->is_inferred) {
      resolve_path(literal->path, literal->is_call ? Role::kValue : Role::kRecord);
    }
    for (const ast::FieldInit& field : literal->fields) visit_expr(*field.value);
    if (literal->base != nullptr) visit_expr(*literal->base);
  } else if (auto* repeat = std::get_if<ast::Repeat>(&node)) {
    visit_expr(*repeat->element);
    resolve_constant(repeat->count, DefKind::kAnonConst, true);
  } else if (auto* constant = std::get_if<ast::ConstBlock>(&node)) {
    resolve_constant(constant->body, DefKind::kConstBlock);
  } else if (auto* block = std::get_if<ast::Block>(&node)) {
    resolve_block(expr, *block);
  } else if (auto* closure = std::get_if<ast::Closure>(&node)) {
    resolve_closure(expr, *closure);
  } else {
    resolve_control(expr);
  }
}

void Resolver::resolve_control(ast::Expr& expr) {
  auto& node = expr.node;
  if (auto* test = std::get_if<ast::Let>(&node)) {
    visit_expr(*test->scrutinee);
    declare_pattern(*test->pattern);
  } else if (auto* branch = std::get_if<ast::If>(&node)) {
    const std::size_t outer = locals_.size();
    visit_expr(*branch->condition);
    visit_expr(*branch->then);
    locals_.truncate(outer);
    if (branch->otherwise != nullptr) visit_expr(*branch->otherwise);
  } else if (auto* loop = std::get_if<ast::Loop>(&node)) {
    resolve_loop(expr, *loop);
  } else if (auto* exit = std::get_if<ast::Break>(&node)) {
    exit->target = jump_target(exit->label, expr.span);
    walk(expr);
  } else if (auto* next = std::get_if<ast::Continue>(&node)) {
    next->target = jump_target(next->label, expr.span);
    if (next->target != nullptr && std::holds_alternative<ast::Block>(next->target->node)) {
      fail(stable::kControlTarget,
           {expr.span, kContinueToBlock, "`continue` needs a loop, not a block"});
    }
  } else {
    walk(expr);
  }
}

void Resolver::visit_stmt(ast::Stmt& statement) {
  if (auto* let = std::get_if<ast::LetStmt>(&statement.node)) {
    if (let->type != nullptr) visit_type(*let->type);
    if (let->init != nullptr) visit_expr(*let->init);
    if (let->otherwise != nullptr) visit_expr(*let->otherwise);
    declare_pattern(*let->pattern);
    return;
  }
  const auto* nested = std::get_if<ast::ItemStmt>(&statement.node);
  if (nested != nullptr && std::holds_alternative<ast::MacroRules>(nested->item->node)) {
    hygiene_.define_macro(*nested->item);
  }
  walk(statement);
}

void Resolver::visit_arm(ast::Arm& arm) {
  const std::size_t outer = locals_.size();
  declare_pattern(*arm.pattern);
  if (arm.guard != nullptr) visit_expr(*arm.guard);
  visit_expr(*arm.body);
  locals_.truncate(outer);
}

// Expansion gave the block its scope, but knew only of the modules and blocks around it.
void Resolver::enter_scope(ast::Expr& block, Def& scope) {
  scope.parent = owner_;
  scope.expr = &block;
  enlist(scope);
  owner_ = &scope;
  check_imports_under(scope);
}

void Resolver::resolve_block(ast::Expr& expr, ast::Block& block) {
  const Setting owner(owner_, owner_);
  const std::size_t outer_macros = macros_.size();
  const std::size_t outer = locals_.size();
  if (block.scope != nullptr) enter_scope(expr, *block.scope);
  if (block.label) exits_.push_back({Exit::Kind::kBlock, &expr, &*block.label, hygiene_.tick()});
  for (ast::Stmt& statement : block.statements) visit_stmt(statement);
  if (block.result != nullptr) visit_expr(*block.result);
  if (block.label) exits_.pop_back();
  macros_.resize(outer_macros);
  locals_.truncate(outer);
}

void Resolver::resolve_loop(ast::Expr& expr, ast::Loop& loop) {
  const std::size_t outer = locals_.size();
  exits_.push_back(
      {Exit::Kind::kCondition, &expr, loop.label ? &*loop.label : nullptr, hygiene_.tick()});
  if (loop.condition != nullptr) visit_expr(*loop.condition);
  exits_.back().kind = Exit::Kind::kLoop;
  visit_expr(*loop.body);
  exits_.pop_back();
  locals_.truncate(outer);
}

void Resolver::resolve_closure(ast::Expr& expr, ast::Closure& closure) {
  closure.def = &add_def(DefKind::kClosure, {}, expr.span);
  closure.def->expr = &expr;
  const Setting owner(owner_, closure.def);
  const std::size_t outer = locals_.size();
  for (const ast::Param& param : closure.params) {
    if (param.type != nullptr) visit_type(*param.type);
  }
  if (closure.result != nullptr) visit_type(*closure.result);
  declare_params(closure.params);
  exits_.push_back({Exit::Kind::kClosure});
  visit_expr(*closure.body);
  exits_.pop_back();
  locals_.truncate(outer);
}

const ast::Expr* Resolver::jump_target(const std::optional<ast::Lifetime>& label, Span span) {
  world().context().hold(stable::kControlTarget, span);
  if (label) return labelled_target(label->name);
  const auto refuse = [&](ErrorKind kind, const char* message) {
    fail(stable::kControlTarget, {span, kind, message});
    return nullptr;
  };
  switch (exits_.back().kind) {
    case Exit::Kind::kLoop:
      return exits_.back().expr;
    case Exit::Kind::kCondition:
      return refuse(kJumpInCondition, "a jump in the condition of `while` needs a label");
    case Exit::Kind::kBlock:
      return refuse(kJumpInLabelledBlock, "a jump in a labelled block needs a label");
    case Exit::Kind::kClosure:
      return refuse(kJumpOutOfClosure, "a jump cannot leave a closure");
    case Exit::Kind::kBody:
      break;
  }
  return refuse(kJumpOutsideLoop, "there is no loop to leave");
}

const ast::Expr* Resolver::labelled_target(const ast::Ident& label) {
  bool is_reachable = true;
  for (const Exit& exit : exits_ | std::views::reverse) {
    is_reachable = is_reachable && exit.expr != nullptr;
    if (exit.label == nullptr || !hygiene_.sees(label, exit.label->name, exit.time)) continue;
    if (is_reachable) return exit.expr;
    fail(stable::kControlTarget, {label.span, kUnreachableLabel,
                                  fmt::format("the label `{}` is in an outer body", label.name)});
    return nullptr;
  }
  fail(stable::kControlTarget,
       {label.span, kUndeclaredLabel, fmt::format("the label `{}` is not declared", label.name)});
  return nullptr;
}

}  // namespace fieldspec::resolve
