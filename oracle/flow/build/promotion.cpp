// The rules of constant promotion.
#include "oracle/flow/build/promotion.h"

#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/base/world.h"
#include "oracle/resolve/def.h"
#include "oracle/syntax/ast_expr.h"
#include "oracle/types/from_bodies.h"
#include "oracle/types/queries.h"
#include "oracle/types/types.h"

namespace fieldspec::flow::build {
namespace {

using typed::Expr;
using types::Ty;
using types::TyKind;

bool is_empty_array(Ty type) {
  return type->is(TyKind::kArray) && type->args[1]->is(TyKind::kConstValue) &&
         type->args[1]->value == 0;
}

bool is_in_bounds(const Expr& element) {
  const Ty array = element.operands[0]->type;
  const Expr& index = *element.operands[1];
  return array->is(TyKind::kArray) && array->args[1]->is(TyKind::kConstValue) &&
         index.is(Expr::Kind::kLiteral) && index.value < array->args[1]->value;
}

bool is_union(Ty type) { return type->is(TyKind::kAdt) && type->def->kind == DefKind::kUnion; }

// A block that is left only through its last expression.
bool is_plain_block(const Expr& block) {
  const auto* syntax =
      block.source != nullptr ? std::get_if<ast::Block>(&block.source->node) : nullptr;
  return syntax == nullptr || !syntax->label;
}

bool is_trait_constant(const Def& constant) {
  return constant.parent != nullptr && constant.parent->kind == DefKind::kTrait;
}

}  // namespace

bool is_constant_body(const Def& owner) {
  return owner.kind != DefKind::kFunction && owner.kind != DefKind::kClosure;
}

const Expr* Promotion::promoted_by(const Expr& borrow) {
  if (!borrow.type->is(TyKind::kRef)) return nullptr;
  const Expr* root = borrow.operands[0];
  if (borrow.type->flag && (root->is_place() || !is_empty_array(root->type))) return nullptr;
  return promoted_root(*root);
}

const Expr* Promotion::promoted_root(const Expr& borrowed) {
  const Expr* root = &borrowed;
  while (root->is(Expr::Kind::kField) || root->is(Expr::Kind::kIndex)) root = root->operands[0];
  const bool is_promoted = !root->is_place() && is_constant(*root) &&
                           !may_have(Trait::kNeedsDrop, *root, env_) &&
                           !may_have(Trait::kHasCell, *root, env_);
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
    case Expr::Kind::kRepeat:
      break;
    case Expr::Kind::kAdt:
      if (expr.base != nullptr && !is_constant(*expr.base)) return false;
      break;
    case Expr::Kind::kField:
      if (is_union(expr.operands[0]->type)) return false;
      break;
    case Expr::Kind::kIndex:
      if (!is_in_bounds(expr)) return false;
      break;
    case Expr::Kind::kBinary:
      if (expr.binary >= BinaryOp::kAnd || expr.operands[0]->type->kind > TyKind::kFloat ||
          !cannot_fail(expr)) {
        return false;
      }
      break;
    case Expr::Kind::kCast:
      if (expr.cast == typed::CastKind::kAddress) return false;
      break;
    case Expr::Kind::kBlock:
      if (!is_plain_block(expr)) return false;
      break;
    case Expr::Kind::kCall:
      if (!is_constant_call(expr)) return false;
      break;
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
  const Expr& borrowed = *borrow.operands[0];
  if (borrowed.is(Expr::Kind::kStatic)) return is_constant(borrowed);
  if (borrowed.is(Expr::Kind::kDeref)) {
    const Expr& pointer = *borrowed.operands[0];
    return pointer.type->is(TyKind::kRef) && is_constant(pointer);
  }
  return promoted_by(borrow) != nullptr && is_constant(borrowed);
}

bool Promotion::is_constant_call(const Expr& call) {
  const Ty callee = call.operands[0]->type;
  if (!callee->is(TyKind::kFnDef)) return false;
  const Def& function = *callee->def;
  if (function.kind != DefKind::kFunction) return true;
  if (is_constant_body(owner_)) return types::is_const_fn(function);
  return function.crate->is_prelude && function.attributes != nullptr &&
         ast::find_attribute(*function.attributes, "promotable") != nullptr;
}

// An integer division is promoted only if its divisor shows that it cannot panic.
bool Promotion::cannot_fail(const Expr& division) {
  const bool divides = division.binary == BinaryOp::kDiv || division.binary == BinaryOp::kRem;
  if (!divides || !division.type->is(TyKind::kInt)) return true;
  const auto bits_of = [&](const Expr& operand) -> std::optional<u128> {
    if (operand.is(Expr::Kind::kLiteral)) return operand.value;
    if (!operand.is(Expr::Kind::kConstant) || !operand.args.empty() ||
        operand.def->kind != DefKind::kConst) {
      return std::nullopt;
    }
    const Ty value = types::evaluate_const_argument(world_, *operand.def);
    return value->is(TyKind::kConstValue) ? std::optional(value->value) : std::nullopt;
  };
  const std::optional<u128> divisor = bits_of(*division.operands[1]);
  if (!divisor || *divisor == 0) return false;
  const u128 sign = u128{1} << (types::bit_width(division.type->int_ty()) - 1);
  if (!types::is_signed(division.type->int_ty()) || *divisor != (sign | (sign - 1))) return true;
  const std::optional<u128> dividend = bits_of(*division.operands[0]);
  return dividend && *dividend != sign;
}

// This goes by the value where it can: `None` has no destructor, whatever its type.
bool Promotion::may_have(Trait trait, const Expr& expr, const types::ParamEnv& env) {
  world_.guard_stack(expr.span);
  const bool by_type = trait == Trait::kNeedsDrop ? types::needs_drop(world_, env, expr.type)
                                                  : !types::is_freeze(world_, env, expr.type);
  if (!by_type) return false;
  std::span<Expr* const> parts = expr.operands;
  switch (expr.kind) {
    case Expr::Kind::kConstant:
    case Expr::Kind::kDefault:
      return constant_may_have(trait, *expr.def);
    case Expr::Kind::kAdt:
      if (is_union(expr.type) || (expr.base != nullptr && may_have(trait, *expr.base, env))) {
        return true;
      }
      if (trait == Trait::kNeedsDrop ? types::has_destructor(world_, expr.type)
                                     : expr.def->lang == "unsafe_cell") {
        return true;
      }
      break;
    case Expr::Kind::kBlock:
      if (!is_plain_block(expr)) return true;
      break;
    case Expr::Kind::kIf:
      parts = parts.subspan(1);
      break;
    case Expr::Kind::kMatch:
      return std::ranges::any_of(
          expr.arms, [&](const typed::Arm& arm) { return may_have(trait, *arm.body, env); });
    case Expr::Kind::kNever:
      return false;
    case Expr::Kind::kTuple:
    case Expr::Kind::kArray:
    case Expr::Kind::kRepeat:
    case Expr::Kind::kUse:
    case Expr::Kind::kField:
    case Expr::Kind::kIndex:
      break;
    default:
      return true;
  }
  return std::ranges::any_of(parts, [&](const Expr* part) { return may_have(trait, *part, env); });
}

bool Promotion::constant_may_have(Trait trait, const Def& constant) {
  if (is_trait_constant(constant) || std::ranges::count(open_constants_, &constant) != 0) {
    return true;
  }
  const Def* item = &constant;
  while (!types::owns_body(*item)) item = item->parent;
  const typed::Body* body = types::typed_body(world_, *item);
  if (body == nullptr) return false;
  const Expr* value = body->value;
  for (const typed::Closure* block : body->closures) {
    if (block->def == &constant) value = block->value;
  }
  open_constants_.push_back(&constant);
  const bool result = may_have(trait, *value, types::param_env_of(world_, *item));
  open_constants_.pop_back();
  return result;
}

}  // namespace fieldspec::flow::build
