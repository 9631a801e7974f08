// Expressions: the walk itself, literals, borrows, tuples and arrays.
#include <utility>
#include "oracle/specs/stable.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/facts.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {

Expr* Typer::infer(const ast::Expr& expr, Expect expect) {
  world_.guard_stack(expr.span);
  const LintScope lints(lint_level_, expr.attributes);
  const bool diverged = std::exchange(diverges_, false);
  Expr* result = std::visit(
      [&]<class Node>(const Node& node) -> Expr* {
        if constexpr (requires { infer_node(node, expr, expect); }) {
          return infer_node(node, expr, expect);
        } else if constexpr (std::is_same_v<Node, ast::Underscore>) {
          context_.fail(stable::kGrammar, expr.span, {}, "`_` is no value: it goes left of `=`");
          return error_expr(expr.span);
        } else {
          // Expansion has reported what it could not rewrite.
          return error_expr(expr.span);
        }
      },
      expr.node);
  if (result->source == nullptr) result->source = &expr;
  diverges_ = diverges_ || diverged || inference_.shallow(result->type)->is(TyKind::kNever);
  return result;
}

Expr* Typer::infer_coerced(const ast::Expr& expr, Ty target) {
  Expr* value = infer(expr, {target});
  coerce(value, target);
  return value;
}

Expr* Typer::infer_exactly(const ast::Expr& expr, Ty target) {
  Expr* value = infer(expr, {target});
  if (inference_.shallow(value->type)->is(TyKind::kNever)) {
    coerce(value, target);
  } else {
    demand(value->span, target, value->type);
  }
  return value;
}

// A value cannot have an unsized type, but may well be coerced to one behind a pointer.
Expect Typer::rvalue_hint(Ty type) {
  Ty tail = inference_.resolve(type);
  for (int depth = 0; depth < 16 && tail->is(TyKind::kAdt); ++depth) {
    if (tail->def->kind != DefKind::kStruct || tail->def->fields.empty()) break;
    tail = substitute(world_, type_of(world_, *tail->def->fields.back()), tail->args);
  }
  const bool is_unsized =
      tail->is(TyKind::kStr) || tail->is(TyKind::kSlice) || tail->is(TyKind::kDyn);
  return {type, is_unsized ? Expect::Kind::kUnsized : Expect::Kind::kType};
}

Expr* Typer::infer_literal(const ast::Literal& literal, Span span, Expect expect, bool is_negated) {
  using Kind = ast::Literal::Kind;
  const Ty hint = expect.type != nullptr ? inference_.shallow(expect.type) : common_.unit;
  Expr* node = make(ExprKind::kLiteral, nullptr, span);
  node->value = literal.value;
  switch (literal.kind) {
    case Kind::kBool:
      node->type = common_.boolean;
      return node;
    case Kind::kChar:
      node->type = common_.character;
      return node;
    case Kind::kByte:
      node->type = common_.u8;
      return node;
    case Kind::kCStr:  // Expansion leaves none.
    case Kind::kStr:
    case Kind::kByteStr: {
      const Ty bytes =
          make_array(world_, common_.u8, make_const(world_, literal.text.text().size()));
      node->type = make_ref(world_, literal.kind == Kind::kStr ? common_.str : bytes, false);
      node->text = literal.text;
      return node;
    }
    case Kind::kInt:
      if (hint->is(TyKind::kInt)) node->type = hint;
      if (hint->is(TyKind::kChar)) node->type = common_.u8;
      if (hint->is(TyKind::kPointer) || hint->is(TyKind::kFnPtr)) node->type = common_.usize;
      break;
    case Kind::kFloat:
      if (hint->is(TyKind::kFloat)) node->type = hint;
      break;
  }
  if (!literal.suffix.empty()) {
    node->type = make_primitive(world_, literal.suffix.text());
    if (node->type == nullptr) unsupported(span, fmt::format("the type `{}`", literal.suffix));
  } else if (node->type == nullptr) {
    node->type = inference_.fresh(literal.kind == Kind::kInt ? VarKind::kInt : VarKind::kFloat);
  }
  deferred_.literals.push_back({node, &literal, is_negated, lint_level_.is_error()});
  return node;
}

Expr* Typer::infer_node(const ast::Literal& node, const ast::Expr& expr, Expect expect) {
  return infer_literal(node, expr.span, expect, false);
}

Expr* Typer::infer_node(const ast::Paren& node, const ast::Expr& /*expr*/, Expect expect) {
  return infer(*node.inner, expect);
}

Expr* Typer::infer_node(const ast::Borrow& node, const ast::Expr& expr, Expect expect) {
  Expect inner;
  if (const Ty outer =
          expect.exact() != nullptr ? resolve_with_obligations(expect.type) : nullptr) {
    if (outer->is(TyKind::kRef) || outer->is(TyKind::kPointer)) {
      inner = rvalue_hint(outer->pointee());
    }
  }
  Expr* operand = infer(*node.operand, inner);
  if (node.is_mut) use_mutably(operand);
  if (node.is_raw && !operand->is_place()) {
    return error(operand->span, kAddressOfTemporary, "a temporary has no address to take");
  }
  const Ty type = node.is_raw ? make_pointer(world_, operand->type, node.is_mut)
                              : make_ref(world_, operand->type, node.is_mut);
  return make(ExprKind::kBorrow, type, expr.span, {operand});
}

Expr* Typer::infer_node(const ast::Tuple& node, const ast::Expr& expr, Expect expect) {
  const Ty hint = expect.exact() != nullptr ? resolve_with_obligations(expect.type) : common_.unit;
  Expr* tuple = make(ExprKind::kTuple, nullptr, expr.span);
  std::vector<Ty> types;
  for (const ast::Expr* element : node.elements) {
    const bool has_hint = hint->is(TyKind::kTuple) && types.size() < hint->args.size();
    Expr* value = has_hint ? infer_coerced(*element, hint->args[types.size()]) : infer(*element);
    types.push_back(has_hint ? hint->args[types.size()] : value->type);
    deferred_.sized.emplace_back(types.back(), value->span);
    tuple->operands.push_back(value);
  }
  tuple->type = types::make_tuple(world_, types);
  return tuple;
}

Ty Typer::expected_element(Expect expect) {
  const Ty hint = expect.type != nullptr ? inference_.shallow(expect.type) : common_.unit;
  return hint->is(TyKind::kArray) || hint->is(TyKind::kSlice) ? hint->args[0] : inference_.fresh();
}

Expr* Typer::infer_node(const ast::Array& node, const ast::Expr& expr, Expect expect) {
  // A variable is no hint: the first element would settle it before the others had their say.
  const Ty hint = expected_element(expect);
  const bool is_hinted = !node.elements.empty() && !is_type_var(resolve_with_obligations(hint));
  CoerceMany elements{is_hinted ? hint : inference_.fresh()};
  Expr* array = make(ExprKind::kArray, nullptr, expr.span);
  array->operands.reserve(node.elements.size());
  for (const ast::Expr* element : node.elements) {
    array->operands.push_back(infer(*element, {elements.expected}));
    join(elements, array->operands.back());
  }
  const Ty element = elements.merged != nullptr ? elements.merged : elements.expected;
  deferred_.sized.emplace_back(element, expr.span);
  array->type = make_array(world_, element, make_const(world_, node.elements.size()));
  return array;
}

Expr* Typer::infer_node(const ast::Repeat& node, const ast::Expr& expr, Expect expect) {
  if (node.count.def != nullptr) facts_of(world_, *node.count.def).is_repeat_count = true;
  const Ty count = normalise_written(converter_.constant(node.count, common_.usize), expr.span);
  const Ty element = expected_element({expect.exact()});
  Expr* value = infer_coerced(*node.element, element);
  deferred_.sized.emplace_back(element, value->span);
  return deferred_.repeats.emplace_back(
      make(ExprKind::kRepeat, make_array(world_, element, count), expr.span, {value}));
}

void Typer::check_repeats() {
  for (const Expr* repeat : deferred_.repeats) {
    const Expr* element = repeat->operand();
    while (element->is_implicit) element = element->operands.back();
    const Ty count = inference_.shallow(repeat->type->args[1]);
    const bool is_single = count->is(TyKind::kConstValue) && count->value <= 1;
    if (is_single || count->is(TyKind::kError) || element->is(ExprKind::kConstant)) continue;
    inference_.require_trait(lang("copy"), repeat->type->args.first(1), element->span);
  }
}

}  // namespace fieldspec::types
