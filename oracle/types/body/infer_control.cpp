// Blocks, statements, branches and loops.
#include <algorithm>
#include <utility>

#include "oracle/specs/stable.h"
#include "oracle/types/body/patterns.h"
#include "oracle/types/body/reborrows.h"
#include "oracle/types/body/typer.h"

namespace fieldspec::types {

// A variable is no hint for branches: the first would settle it before the others had their say.
Expect Typer::adjust_for_branches(Expect expect) {
  if (expect.type == nullptr || expect.kind == Expect::Kind::kCastTo) return {};
  return expect.kind == Expect::Kind::kType && is_type_var(resolve_with_obligations(expect.type))
             ? Expect{}
             : expect;
}

CoerceMany Typer::coerce_many_for(Expect expect) {
  return {expect.exact() != nullptr ? expect.type : inference_.fresh()};
}

Breakable& Typer::breakable(const ast::Expr* source, Span span) {
  const auto found = std::ranges::find(enclosing_.breakables, source, &Breakable::source);
  if (found == enclosing_.breakables.end()) unsupported(span, "a jump out of this construct");
  return **found;
}

void Typer::infer_let(const ast::LetStmt& let, typed::Stmt& result) {
  Ty type = nullptr;
  if (let.type != nullptr) {
    const Ty written = converter_.type(*let.type);
    type = normalise_written(written, let.type->span);
    result.annotation.type = user_annotation(written);
  }
  if (let.init != nullptr) {
    result.value = infer(*let.init, {type});
    const bool is_never = inference_.shallow(result.value->type)->is(TyKind::kNever);
    if (type == nullptr) type = is_never ? inference_.fresh() : result.value->type;
    if (binds_by_reference(*let.pattern)) {
      demand(result.value->span, type, result.value->type);
    } else if (let.type != nullptr || is_never) {
      coerce(result.value, type);
    }
  }
  result.pattern = infer_pattern(*let.pattern, type != nullptr ? type : inference_.fresh(),
                                 result.value, let.otherwise == nullptr);
  note_written_type(*result.pattern, result.annotation.type);
  if (let.otherwise != nullptr) {
    const bool diverged = diverges_;
    result.otherwise = infer(*let.otherwise);
    coerce(result.otherwise, common_.never);
    diverges_ = diverged;
  }
}

void Typer::infer_statement(const ast::Stmt& statement, Expr& block) {
  const LintScope lints(lint_level_, statement.attributes);
  typed::Stmt result{.span = statement.span};
  if (const auto* let = std::get_if<ast::LetStmt>(&statement.node)) {
    infer_let(*let, result);
  } else if (const auto* plain = std::get_if<ast::ExprStmt>(&statement.node)) {
    result.value =
        plain->has_semicolon ? infer(*plain->expr) : infer_exactly(*plain->expr, common_.unit);
    if (result.value->is_place())
      deferred_.sized.emplace_back(result.value->type, result.value->span);
  } else {
    return;
  }
  block.statements.push_back(result);
}

Expr* Typer::infer_node(const ast::Block& node, const ast::Expr& expr, Expect expect) {
  Expr* block = make(ExprKind::kBlock, nullptr, expr.span);
  block->is_unsafe = node.is_unsafe;
  const bool is_coerced = node.label.has_value() || expect.exact() != nullptr;
  Breakable self{&expr, block, is_coerced ? coerce_many_for(expect) : CoerceMany{}};
  if (node.label) enclosing_.breakables.push_back(&self);
  for (const ast::Stmt& statement : node.statements) infer_statement(statement, *block);
  if (node.result != nullptr) {
    Expr*& value = block->operands.emplace_back(infer(*node.result, expect));
    if (is_coerced) {
      join(*self.merge, value);
    } else {
      self.merge->merged = value->type;
    }
    if (value->is_place()) deferred_.sized.emplace_back(value->type, value->span);
  } else if (!diverges_ && !is_coerced) {
    self.merge->merged = common_.unit;
  } else if (!diverges_) {
    const auto* function = owner_.kind == DefKind::kFunction
                               ? std::get_if<ast::Function>(&owner_.item->node)
                               : nullptr;
    const bool is_body =
        function != nullptr && function->body == &expr && function->result != nullptr;
    join_unit(*self.merge, is_body ? function->result->span : expr.span);
  }
  if (node.label) enclosing_.breakables.pop_back();
  if (self.may_break) diverges_ = false;
  block->type = self.merge->merged != nullptr ? self.merge->merged : common_.never;
  return block;
}

Expr* Typer::infer_node(const ast::Let& node, const ast::Expr& expr, Expect /*expect*/) {
  Expr* let = make(ExprKind::kLet, common_.boolean, expr.span, {infer(*node.scrutinee)});
  let->pattern = infer_pattern(*node.pattern, let->scrutinee()->type, let->scrutinee());
  return let;
}

Expr* Typer::infer_node(const ast::If& node, const ast::Expr& expr, Expect expect) {
  Expr* choice = make(ExprKind::kIf, nullptr, expr.span);
  std::vector<Expr*>& parts = choice->operands;
  parts.reserve(3);
  parts.push_back(infer_exactly(*node.condition, common_.boolean));
  const bool condition_diverges = std::exchange(diverges_, false);
  expect = adjust_for_branches(expect);
  parts.push_back(infer(*node.then, expect));
  const bool then_diverges = std::exchange(diverges_, false);
  if (node.otherwise != nullptr) parts.push_back(infer(*node.otherwise, expect));
  diverges_ = condition_diverges || (then_diverges && diverges_);
  CoerceMany branches = coerce_many_for(expect);
  join(branches, parts[1]);
  if (node.otherwise != nullptr) {
    join(branches, parts[2]);
  } else if (!inference_.unify(branches.merged, common_.unit)) {
    return error(expr.span, kMissingElse, "with no `else`, this cannot give a `{}`",
                 show(branches.merged));
  }
  choice->type = branches.merged;
  return choice;
}

Expr* Typer::infer_node(const ast::Match& node, const ast::Expr& expr, Expect expect) {
  Expr* scrutinee = infer(*node.scrutinee);
  if (!node.arms.empty() && inference_.shallow(scrutinee->type)->is(TyKind::kNever)) {
    coerce(scrutinee, inference_.fresh());
  }
  Expr* match = make(ExprKind::kMatch, common_.never, expr.span, {scrutinee});
  if (node.arms.empty()) return match;
  const bool scrutinee_diverges = diverges_;
  for (const ast::Arm& arm : node.arms) {
    const LintScope lints(lint_level_, arm.attributes);
    match->arms.push_back({infer_pattern(*arm.pattern, scrutinee->type, scrutinee)});
  }
  expect = adjust_for_branches(expect);
  const bool expects_unit = expect.exact() != nullptr && inference_.shallow(expect.type)->is_unit();
  CoerceMany arms = coerce_many_for(expects_unit ? Expect{} : expect);
  bool all_diverge = true;
  for (std::size_t i = 0; i < node.arms.size(); ++i) {
    const ast::Arm& arm = node.arms[i];
    const LintScope lints(lint_level_, arm.attributes);
    if (arm.guard != nullptr) match->arms[i].guard = infer_exactly(*arm.guard, common_.boolean);
    diverges_ = false;
    match->arms[i].body = infer(*arm.body, expect);
    all_diverge = all_diverge && diverges_;
    join(arms, match->arms[i].body);
  }
  diverges_ = scrutinee_diverges || all_diverge;
  match->type = arms.merged;
  return match;
}

Expr* Typer::infer_node(const ast::Loop& node, const ast::Expr& expr, Expect expect) {
  Expr* loop = make(ExprKind::kLoop, common_.unit, expr.span);
  Breakable self{&expr, loop, std::nullopt};
  const bool is_for = world_.sources.mark(expr.span.mark).kind == Mark::Kind::kForLoop;
  if (node.condition == nullptr && !is_for) self.merge = coerce_many_for(expect);
  enclosing_.breakables.push_back(&self);
  Expr* condition =
      node.condition != nullptr ? infer_exactly(*node.condition, common_.boolean) : nullptr;
  Expr* body = infer_exactly(*node.body, common_.unit);
  enclosing_.breakables.pop_back();
  if (condition != nullptr) {
    Expr* exit = make(ExprKind::kBreak, common_.never, condition->span);
    exit->target = loop;
    Expr* step = make(ExprKind::kIf, common_.unit, expr.span,
                      {condition, body, implicit(ExprKind::kNever, common_.unit, exit)});
    body = make(ExprKind::kBlock, common_.unit, expr.span);
    body->statements.push_back({.value = step, .span = expr.span});
  }
  loop->operands = {body};
  if (self.may_break || condition != nullptr) diverges_ = false;
  if (self.merge) loop->type = self.merge->merged != nullptr ? self.merge->merged : common_.never;
  return loop;
}

Expr* Typer::infer_node(const ast::Break& node, const ast::Expr& expr, Expect /*expect*/) {
  Breakable& target = breakable(node.target, expr.span);
  Expr* exit = make(ExprKind::kBreak, common_.never, expr.span);
  exit->target = target.node;
  if (node.value != nullptr && !target.merge) {
    context_.fail(stable::kControlTarget, expr.span, kBreakWithValue,
                  "only `loop` and a labelled block can be left with a value");
  } else if (node.value != nullptr) {
    exit->operands = {infer(*node.value, {target.merge->expected})};
    join(*target.merge, exit->operand());
  } else if (target.merge) {
    join_unit(*target.merge, expr.span);
  }
  target.may_break = target.may_break || !diverges_;
  return exit;
}

Expr* Typer::infer_node(const ast::Continue& node, const ast::Expr& expr, Expect /*expect*/) {
  Expr* jump = make(ExprKind::kContinue, common_.never, expr.span);
  jump->target = breakable(node.target, expr.span).node;
  return jump;
}

Expr* Typer::infer_node(const ast::Return& node, const ast::Expr& expr, Expect /*expect*/) {
  if (enclosing_.returns == nullptr) {
    context_.fail(stable::kControlTarget, expr.span, kReturnOutsideFunction,
                  "`return` is outside any function");
    return error_expr(expr.span);
  }
  Expr* exit = make(ExprKind::kReturn, common_.never, expr.span);
  if (node.value != nullptr) {
    exit->operands = {infer(*node.value, {enclosing_.returns->expected})};
    join(*enclosing_.returns, exit->operand());
  } else if (!inference_.unify(enclosing_.returns->merged != nullptr ? enclosing_.returns->merged
                                                                     : enclosing_.returns->expected,
                               common_.unit)) {
    error(expr.span, kReturnWithoutValue, "`return` must give a `{}`",
          show(enclosing_.returns->expected));
  }
  return exit;
}

}  // namespace fieldspec::types
