// Operators. On primitives they are built in; on anything else they are calls of trait methods.
#include <algorithm>
#include <array>

#include "oracle/types/body/typer.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {
namespace {

struct OperatorTrait {
  std::string_view symbol;
  std::string_view trait;
  std::string_view method;
};

// In the order of BinaryOp.
constexpr std::array<OperatorTrait, 16> kOperatorTraits{{
    {"+", "add", "add"},
    {"-", "sub", "sub"},
    {"*", "mul", "mul"},
    {"/", "div", "div"},
    {"%", "rem", "rem"},
    {"&", "bitand", "bitand"},
    {"|", "bitor", "bitor"},
    {"^", "bitxor", "bitxor"},
    {"<<", "shl", "shl"},
    {">>", "shr", "shr"},
    {"==", "partial_eq", "eq"},
    {"!=", "partial_eq", "ne"},
    {"<", "partial_ord", "lt"},
    {"<=", "partial_ord", "le"},
    {">", "partial_ord", "gt"},
    {">=", "partial_ord", "ge"},
}};

bool compares(BinaryOp op) { return op >= BinaryOp::kEq; }
bool shifts(BinaryOp op) { return op == BinaryOp::kShl || op == BinaryOp::kShr; }
bool is_bitwise(BinaryOp op) { return op >= BinaryOp::kBitAnd && op <= BinaryOp::kBitXor; }

const ast::Literal* number_in(const ast::Expr& expr) {
  if (const auto* paren = std::get_if<ast::Paren>(&expr.node)) return number_in(*paren->inner);
  const auto* literal = std::get_if<ast::Literal>(&expr.node);
  const bool is_number = literal != nullptr && (literal->kind == ast::Literal::Kind::kInt ||
                                                literal->kind == ast::Literal::Kind::kFloat);
  return is_number ? literal : nullptr;
}

}  // namespace

// The method as a value. The trait must be implemented.
Expr* Typer::trait_method(const Def& trait, std::string_view name, Args args, Span span) {
  const Def& method = *find_member(trait, world_.intern(name));
  inference_.require_trait(trait, args, span);
  const Ty type = types::make(world_, TyKind::kFnDef, method, inference_.fresh_args(method, args));
  return make(ExprKind::kFunction, type, span);
}

Expr* Typer::call_of(Expr* function, std::vector<Expr*> args, Span span) {
  const Ty result = signature_of(world_, *function->type->def)->args.back();
  args.insert(args.begin(), function);
  return make(ExprKind::kCall, instantiate(result, function->type->args, span), span,
              std::move(args));
}

Expr* Typer::infer_node(const ast::Unary& node, const ast::Expr& expr, Expect expect) {
  const bool negates = node.op == UnaryOp::kNeg;
  const ast::Literal* number = negates ? number_in(*node.operand) : nullptr;
  const std::size_t literals_before = deferred_.literals.size();
  Expr* operand = number != nullptr
                      ? infer_literal(*number, expr.span, expect, true)
                      : infer(*node.operand, node.op == UnaryOp::kDeref ? Expect{} : expect);
  const Ty type =
      number != nullptr ? operand->type : structurally_resolve(operand->type, operand->span);
  if (references_error(type)) return error_expr(expr.span);
  // In `-(-128i8)` the signs cancel, and the digits must fit as they are.
  if (negates && number == nullptr && operand->is(ExprKind::kLiteral) &&
      deferred_.literals.size() > literals_before) {
    deferred_.literals.back().is_negated = !deferred_.literals.back().is_negated;
    return operand;
  }
  if (node.op == UnaryOp::kDeref) {
    const std::optional<DerefStep> step =
        type->is(TyKind::kPointer) ? DerefStep{type->pointee()} : deref_step(type, expr.span);
    if (!step) return error(expr.span, kNotAPointer, "`{}` is no pointer", show(type));
    Expr* place = apply_deref(operand, *step);
    place->is_implicit = false;
    place->span = expr.span;
    return place;
  }
  const bool is_unsigned = type->is(TyKind::kInt) && !is_signed(type->int_ty());
  if (negates ? (is_integer(type) && !is_unsigned) || is_float(type)
              : is_integer(type) || type->is(TyKind::kBool)) {
    Expr* result = number != nullptr ? operand : make(ExprKind::kUnary, type, expr.span, {operand});
    result->unary = node.op;
    if (negates && type->is(TyKind::kVar)) deferred_.negations.push_back(result);
    return result;
  }
  const std::string_view name = negates ? "neg" : "not";
  if (!may_implement(lang(name), std::array{type}, expr.span)) {
    return error(expr.span, kBadUnaryOperator, "`{}` does not apply to `{}`", negates ? '-' : '!',
                 show(type));
  }
  return call_of(trait_method(lang(name), name, std::array{type}, expr.span), {operand}, expr.span);
}

Expr* Typer::infer_node(const ast::Binary& node, const ast::Expr& expr, Expect /*expect*/) {
  if (node.op != BinaryOp::kAnd && node.op != BinaryOp::kOr) {
    Expr* left = infer(*node.left);
    if (inference_.shallow(left->type)->is(TyKind::kNever)) coerce(left, inference_.fresh());
    return infer_operator(node.op, node.op_span,
                          make(ExprKind::kBinary, nullptr, expr.span, {left}), *node.right);
  }
  Expr* left = infer_coerced(*node.left, common_.boolean);
  const bool left_diverges = diverges_;
  Expr* result = make(ExprKind::kBinary, common_.boolean, expr.span,
                      {left, infer_coerced(*node.right, common_.boolean)});
  diverges_ = left_diverges;
  result->binary = node.op;
  return result;
}

// The result if both are primitives of a sort that has the operator, else null. They may yet
// differ.
Ty Typer::primitive_result(BinaryOp op, Ty left, Ty right) {
  const auto both = [&](TyKind kind) {
    return inference_.shallow(left)->is(kind) && inference_.shallow(right)->is(kind);
  };
  const bool are_integers = is_integer(left) && is_integer(right);
  const bool are_floats = is_float(left) && is_float(right);
  if (compares(op)) {
    const bool are_scalar =
        are_integers || are_floats || both(TyKind::kBool) || both(TyKind::kChar);
    return are_scalar ? common_.boolean : nullptr;
  }
  if (are_integers) return left;
  if (shifts(op)) return nullptr;
  return (is_bitwise(op) ? both(TyKind::kBool) : are_floats) ? left : nullptr;
}

// `node` is a kBinary or a kAssignOp that has its left operand.
Expr* Typer::infer_operator(BinaryOp op, Span op_span, Expr* node, const ast::Expr& right_syntax) {
  const bool assigns = node->is(ExprKind::kAssignOp);
  node->binary = op;
  const auto settled = [&](Ty type) {
    return is_integer(type) || is_float(type) ? inference_.shallow(type)
                                              : resolve_with_obligations(type);
  };
  const Ty left = settled(node->left()->type);
  Expr* right = nullptr;
  const OperatorTrait& names = kOperatorTraits[static_cast<std::size_t>(op)];
  const std::string_view suffix = assigns ? "_assign" : "";
  const Def& trait = lang(fmt::format("{}{}", names.trait, suffix));
  // Between like primitives the library's impls add nothing, and are not consulted. But a clause
  // such as `where f64: Mul<T>` hides them.
  const auto hides_impls = [&](Predicate clause) {
    return clause->def == &trait && clause->args[0]->kind <= TyKind::kFloat;
  };
  if (primitive_result(op, left, left) != nullptr &&
      std::ranges::none_of(inference_.env().erased, hides_impls)) {
    right = infer(right_syntax);
    const Ty result = primitive_result(op, left, settled(right->type));
    if (result != nullptr && (shifts(op) || inference_.unify(left, right->type))) {
      node->operands.push_back(right);
      if (!assigns) node->type = result;
      return node;
    }
  }
  const std::array args{left, inference_.fresh()};
  if (references_error(left) || !may_implement(trait, args, op_span)) {
    if (right == nullptr) right = infer(right_syntax);
    if (references_error(left) || references_error(right->type)) return error_expr(node->span);
    return error(assigns ? node->span : op_span,
                 assigns ? kBadCompoundOperator : kBadBinaryOperator,
                 "`{}{}` does not apply to `{}`", names.symbol, assigns ? "=" : "", show(left));
  }
  Expr* method = trait_method(trait, fmt::format("{}{}", names.method, suffix), args, op_span);
  Ty result = call_of(method, {}, op_span)->type;
  solve();
  if (right == nullptr) right = infer(right_syntax, {args[1]});
  coerce(right, args[1], true);
  const auto peeled = [&](Ty type) {
    type = resolve_with_obligations(type);
    return type->is(TyKind::kRef) && !type->is_mut ? type->pointee() : type;
  };
  if (const Ty primitive = primitive_result(op, peeled(left), peeled(args[1]))) {
    if (!shifts(op)) demand(right->span, peeled(left), peeled(args[1]));
    if (!assigns) inference_.unify(result, primitive);
    result = primitive;
  }
  node->operands.push_back(right);
  if (!assigns) node->type = result;
  deferred_.operators.emplace_back(node, method);
  return node;
}

// Once all types are known: an operator that is not on primitives after all becomes a call.
void Typer::resolve_operators() {
  for (const Expr* negation : deferred_.negations) {
    const Ty type = inference_.shallow(negation->type);
    if (type->is(TyKind::kInt) && !is_signed(type->int_ty())) {
      inference_.require_trait(lang("neg"), std::array{type}, negation->span);
    }
  }
  for (const auto& [node, method] : deferred_.operators) {
    Expr* left = node->left();
    Expr* right = node->right();
    const auto is_address = [&](const Expr* operand) {
      const Ty type = inference_.shallow(operand->type);
      return type->is(TyKind::kPointer) || type->is(TyKind::kFnPtr);
    };
    if (primitive_result(node->binary, left->type, right->type) != nullptr ||
        (compares(node->binary) && is_address(left) && is_address(right))) {
      continue;
    }
    if (node->is(ExprKind::kAssignOp)) {
      left = implicit_borrow(left, true);
      left->is_two_phase = true;
    } else if (compares(node->binary)) {
      left = implicit_borrow(left, false);
      right = implicit_borrow(right, false);
    }
    node->kind = ExprKind::kCall;
    node->operands = {method, left, right};
  }
}

}  // namespace fieldspec::types
