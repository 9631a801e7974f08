// The rules of constant promotion.
#include "oracle/flow/build/promotion.h"

#include "oracle/flow/constness.h"
#include "oracle/resolve/library.h"
#include "oracle/types/body/struct_literals.h"

#include <algorithm>
#include <vector>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/def.h"
#include "oracle/syntax/ast_expr.h"
#include "oracle/types/evaluator.h"
#include "oracle/types/queries.h"

namespace fieldspec::flow::build {
namespace {

using typed::Expr;

bool is_empty_array(Ty type) {
  return type->is(TyKind::kArray) && type->args[1]->is(TyKind::kConstValue) &&
         type->args[1]->value == 0;
}

// A block that is left only through its last expression.
bool is_plain_block(const Expr& block) {
  const auto* syntax =
      block.source != nullptr ? std::get_if<ast::Block>(&block.source->node) : nullptr;
  return syntax == nullptr || !syntax->label;
}

bool diverges(const Expr& expr) {
  const bool has_value = expr.is(Expr::Kind::kBlock) && !expr.operands.empty();
  return expr.is(Expr::Kind::kNever) ||
         (has_value && is_plain_block(expr) && diverges(*expr.tail()));
}

// What each `break` from `target` gives it. One without a value stands for itself.
std::vector<const Expr*> broken_with(const Expr& target) {
  std::vector<const Expr*> values;
  std::vector<const Expr*> pending{&target};
  while (!pending.empty()) {
    const Expr* next = pending.back();
    pending.pop_back();
    if (next->is(Expr::Kind::kBreak) && next->target == &target)
      values.push_back(next->operands.empty() ? next : next->operand());
    typed::for_each_child(*next, [&](const Expr& child) { pending.push_back(&child); });
  }
  return values;
}

// rustc promotes a temporary that is assigned once, so an `if`, a `match`, a loop or a labelled
// block may be promoted if all of its ways out but one diverge. That one's value, or null.
const Expr* only_branch(const Expr& expr) {
  std::vector<const Expr*> branches;
  if (expr.is(Expr::Kind::kIf) || expr.is(Expr::Kind::kMatch)) {
    branches.assign(expr.operands.begin() + 1, expr.operands.end());
    if (expr.is(Expr::Kind::kIf) && branches.size() == 1) return nullptr;
    for (const typed::Arm& arm : expr.arms) branches.push_back(arm.body);
  } else {
    branches = broken_with(expr);
    if (expr.is(Expr::Kind::kBlock) && !expr.operands.empty()) branches.push_back(expr.tail());
  }
  std::erase_if(branches, [](const Expr* branch) { return diverges(*branch); });
  return branches.size() == 1 ? branches.front() : nullptr;
}

}  // namespace

bool is_constant_body(const Def& owner) {
  return owner.kind != DefKind::kFunction && owner.kind != DefKind::kClosure;
}

const Expr* Promotion::promoted_by(const Expr& borrow, bool always_runs) {
  if (!borrow.type->is(TyKind::kRef)) return nullptr;
  const Expr* root = borrow.operand();
  if (borrow.type->is_mut && (root->is_place() || !is_empty_array(root->type))) return nullptr;
  return promoted_root(*root, always_runs);
}

const Expr* Promotion::promoted_root(const Expr& borrowed, bool always_runs) {
  always_runs_ = always_runs;
  const Expr* root = &borrowed;
  while (root->is(Expr::Kind::kField) || root->is(Expr::Kind::kIndex)) root = root->whole();
  const bool is_promoted = !root->is_place() && is_constant(*root) &&
                           !may_have(Qualif::kNeedsDrop, *root) &&
                           !may_have(Qualif::kHasCell, *root);
  return is_promoted ? root : nullptr;
}

bool Promotion::is_constant(const Expr& expr) {
  if (expr.operands.empty()) return decide_constant(expr);
  if (const auto found = known_.find(&expr); found != known_.end()) return found->second;
  world_.guard_stack(expr.span);
  const bool result = decide_constant(expr);
  known_.emplace(&expr, result);
  return result;
}

bool Promotion::decide_constant(const Expr& expr) {
  switch (expr.kind) {
    case Expr::Kind::kLiteral:
    case Expr::Kind::kFunction:
    case Expr::Kind::kConstant:
    case Expr::Kind::kConstParam:
    case Expr::Kind::kDefault:
    case Expr::Kind::kUnary:
    case Expr::Kind::kUse:
    case Expr::Kind::kTuple:
    case Expr::Kind::kArray:
      break;
    case Expr::Kind::kRepeat:
      // The element is dropped, and has no part in the value.
      if (is_empty_array(expr.type)) return true;
      break;
    case Expr::Kind::kAdt:
      if (expr.base != nullptr && !is_constant(*expr.base)) return false;
      break;
    case Expr::Kind::kField:
    case Expr::Kind::kIndex: {
      const Expr& whole = *expr.whole();
      if (expr.is(Expr::Kind::kIndex) ? !is_in_bounds(expr) : is_union(whole.type)) return false;
      // What is left of the whole would have to be dropped.
      if (!is_constant(whole) || may_have(Qualif::kNeedsDrop, whole)) return false;
      break;
    }
    case Expr::Kind::kBinary:
      if (expr.binary >= BinaryOp::kAnd || expr.left()->type->kind > TyKind::kFloat ||
          !cannot_fail(expr)) {
        return false;
      }
      break;
    case Expr::Kind::kCast:
      if (expr.cast == typed::CastKind::kAddress) return false;
      break;
    case Expr::Kind::kCall:
      if (!is_constant_call(expr)) return false;
      break;
    case Expr::Kind::kBlock:
      if (is_plain_block(expr)) break;
      [[fallthrough]];
    case Expr::Kind::kLoop:
    case Expr::Kind::kIf:
    case Expr::Kind::kMatch: {
      const Expr* branch = only_branch(expr);
      always_runs_ = false;
      return branch != nullptr && is_constant(*branch);
    }
    case Expr::Kind::kStatic:
      return owner_.kind == DefKind::kStatic;
    case Expr::Kind::kClosure:
      return expr.closure->captures.empty();
    case Expr::Kind::kBorrow:
      return is_constant_borrow(expr);
    default:
      return false;
  }
  return std::ranges::all_of(expr.operands, [&](const Expr* part) { return is_constant(*part); });
}

bool Promotion::is_constant_borrow(const Expr& borrow) {
  const Expr& borrowed = *borrow.operand();
  if (borrowed.is(Expr::Kind::kStatic)) return is_constant(borrowed);
  if (borrowed.is(Expr::Kind::kDeref)) {
    const Expr& pointer = *borrowed.whole();
    return pointer.type->is(TyKind::kRef) && is_constant(pointer);
  }
  return promoted_by(borrow, always_runs_) != nullptr && is_constant(borrowed);
}

bool Promotion::is_constant_call(const Expr& call) {
  const Ty callee = call.callee()->type;
  if (!callee->is(TyKind::kFnDef)) return false;
  const Def& function = *callee->def;
  if (function.kind == DefKind::kFieldDefault) return is_constant_default(world_, function);
  if (function.kind != DefKind::kFunction) return true;
  if (always_runs_ && is_constant_body(owner_) && owner_.kind != DefKind::kConstBlock) {
    return types::is_const_fn(function);
  }
  return resolve::has_library_attribute(function, "promotable");
}

// Of an integer that is a literal or a named constant.
std::optional<u128> Promotion::bits_of(const Expr& operand) {
  if (operand.is(Expr::Kind::kLiteral)) return operand.value;
  if (!operand.is(Expr::Kind::kConstant) || !operand.args.empty() ||
      operand.def->kind != DefKind::kConst) {
    return std::nullopt;
  }
  const Ty value = types::evaluator::const_argument(world_, *operand.def);
  return value->is(TyKind::kConstValue) ? std::optional(value->value) : std::nullopt;
}

bool Promotion::is_in_bounds(const Expr& element) {
  const Ty array = element.whole()->type;
  if (!array->is(TyKind::kArray) || !array->args[1]->is(TyKind::kConstValue)) return false;
  const std::optional<u128> index = bits_of(*element.subscript());
  return index && *index < array->args[1]->value;
}

// An integer division is promoted only if its divisor shows that it cannot panic.
bool Promotion::cannot_fail(const Expr& division) {
  const bool divides = division.binary == BinaryOp::kDiv || division.binary == BinaryOp::kRem;
  if (!divides || !division.type->is(TyKind::kInt)) return true;
  const std::optional<u128> divisor = bits_of(*division.right());
  if (!divisor || *divisor == 0) return false;
  const u128 sign = u128{1} << (types::bit_width(division.type->int_ty()) - 1);
  if (!types::is_signed(division.type->int_ty()) || *divisor != (sign | (sign - 1))) return true;
  const std::optional<u128> dividend = bits_of(*division.left());
  return dividend && *dividend != sign;
}

// This goes by the value where it can: `None` has no destructor, whatever its type.
bool Promotion::may_have(Qualif qualif, const Expr& expr) {
  world_.guard_stack(expr.span);
  if (!type_may_have(world_, env_, expr.type, qualif)) return false;
  switch (expr.kind) {
    case Expr::Kind::kConstant:
    case Expr::Kind::kDefault:
      return constant_may_have(world_, *expr.def, qualif);
    case Expr::Kind::kCall:
      return !types::is_default(expr) ||
             constant_may_have(world_, *expr.callee()->type->def, qualif);
    case Expr::Kind::kAdt:
      if (adt_always_has(world_, expr.type, qualif)) return true;
      if (expr.base != nullptr && may_have(qualif, *expr.base)) return true;
      break;
    case Expr::Kind::kBlock:
      if (is_plain_block(expr)) break;
      [[fallthrough]];
    case Expr::Kind::kLoop:
    case Expr::Kind::kIf:
    case Expr::Kind::kMatch:
      return may_have(qualif, *only_branch(expr));
    case Expr::Kind::kRepeat:
      if (is_empty_array(expr.type)) return false;
      break;
    case Expr::Kind::kTuple:
    case Expr::Kind::kArray:
    case Expr::Kind::kUse:
    case Expr::Kind::kField:
    case Expr::Kind::kIndex:
      break;
    default:
      return true;
  }
  return std::ranges::any_of(expr.operands,
                             [&](const Expr* part) { return may_have(qualif, *part); });
}

}  // namespace fieldspec::flow::build
