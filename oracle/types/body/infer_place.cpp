// Places: fields, indexing, dereferencing and assignment.
#include <algorithm>
#include <charconv>
#include <utility>

#include "oracle/base/crate.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/stable.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {
namespace {

// rustc's `recursion_limit`, past which a chain of `Deref` is an error.
constexpr std::size_t kLongestDerefChain = 128;

std::optional<std::uint32_t> tuple_index(Symbol name) {
  const std::string_view digits = name.text();
  std::uint32_t index = 0;
  const auto [end, failure] = std::from_chars(digits.begin(), digits.end(), index);
  const bool is_plain = failure == std::errc{} && end == digits.end();
  return is_plain && (digits.size() == 1 || digits[0] != '0') ? std::optional(index) : std::nullopt;
}

// Rustc sees the union only where it is written as such, not where a reference to it is.
bool is_within_union(const Inference& inference, const Expr& place) {
  if (!place.is_place() || place.operands.empty()) return false;
  const Ty whole = inference.shallow(place.whole()->type);
  return (!place.whole()->is_implicit && whole->is(TyKind::kAdt) &&
          whole->def->kind == DefKind::kUnion) ||
         is_within_union(inference, *place.whole());
}

bool is_negative_literal(const ast::Expr& expr) {
  const auto* unary = std::get_if<ast::Unary>(&expr.node);
  const auto* literal = unary != nullptr && unary->op == UnaryOp::kNeg
                            ? std::get_if<ast::Literal>(&unary->operand->node)
                            : nullptr;
  return literal != nullptr && literal->kind == ast::Literal::Kind::kInt;
}

}  // namespace

const Def* Typer::field_named(const Def& variant, Symbol name) {
  constexpr std::size_t kFewFields = 16;
  if (variant.fields.size() <= kFewFields) {
    const auto found = std::ranges::find(variant.fields, name, &Def::name);
    return found != variant.fields.end() ? *found : nullptr;
  }
  auto& table = field_tables_[&variant];
  if (table.empty()) {
    for (const Def* field : variant.fields) table.emplace(field->name, field);
  }
  const auto found = table.find(name);
  return found != table.end() ? found->second : nullptr;
}

std::optional<DerefStep> Typer::deref_step(Ty type, Span span) {
  type = inference_.shallow(type);
  if (type->is(TyKind::kRef) || is_lang_type(type, "box")) {
    return DerefStep{inference_.resolve(type->args.back())};
  }
  const bool may_overload = type->is(TyKind::kAdt) || type->is(TyKind::kParam) ||
                            type->is(TyKind::kProjection) || type->is(TyKind::kOpaque) ||
                            type->is(TyKind::kDyn);
  if (!may_overload) return std::nullopt;
  const Def& trait = lang("deref");
  if (!may_implement(trait, std::array{type}, span)) return std::nullopt;
  const Def& target = *find_member(trait, world_.intern("Target"), true);
  const Ty projection = types::make(world_, TyKind::kProjection, target, {type});
  return DerefStep{resolve_with_obligations(inference_.normalise(projection, span)), true};
}

// The library implements `Deref` only for all the arguments of a type.
bool Typer::deref_guides_inference(Ty type, Span span) {
  if (!inference_.shallow(type)->is(TyKind::kAdt)) return false;
  type = inference_.resolve(type);
  if (type->def->crate->is_std || !type->has(Term::kVars)) return false;
  return inference_.probe([&] {
    inference_.require_trait(lang("deref"), std::array{type}, span);
    return inference_.solve() != Answer::kNo && inference_.resolve(type) != type;
  });
}

std::vector<DerefStep> Typer::deref_steps(Ty type, Span span, bool may_guide) {
  std::vector<DerefStep> steps{{type}};
  while (may_guide || !deref_guides_inference(steps.back().type, span)) {
    const std::optional<DerefStep> step = deref_step(steps.back().type, span);
    if (!step) break;
    if (std::ranges::count(steps, step->type, &DerefStep::type) > 0) {
      error(span, kEndlessDeref, "dereferencing `{}` never ends", show(type));
      break;
    }
    steps.push_back(*step);
    if (steps.size() > kLongestDerefChain)
      unsupported(span, "a chain of `Deref` that does not end");
  }
  return steps;
}

Expr* Typer::apply_deref(Expr* pointer, const DerefStep& step) {
  if (step.is_overloaded) {
    Expr* method = trait_method(lang("deref"), "deref", std::array{pointer->type}, pointer->span);
    pointer = call_of(method, {implicit_borrow(pointer, false)}, pointer->span);
    pointer->is_implicit = true;
  }
  return implicit(ExprKind::kDeref, step.type, pointer);
}

Expr* Typer::apply_derefs(Expr* value, std::span<const DerefStep> steps, std::size_t count) {
  for (const DerefStep& step : steps.subspan(1, count)) value = apply_deref(value, step);
  return value;
}

// Turns each overloaded `*` and `[]` on the way to a place into its mutable form, if it has one.
// If it has not, the flow checks will find a write through a shared reference.
void Typer::use_mutably(Expr* place) {
  for (; place->is_place() && !place->operands.empty(); place = place->whole()) {
    Expr* call = place->whole();
    if (inference_.shallow(call->type)->is(TyKind::kPointer)) return;
    if (!place->is(ExprKind::kDeref) || !call->is(ExprKind::kCall) || !call->is_implicit) continue;
    const Ty function = call->callee()->type;
    const bool is_index = call->operands.size() == 3;
    if (!is_index && place->is_implicit && is_lang_type(function->args[0], "manually_drop") &&
        is_within_union(inference_, *call->argument(0)->operand())) {
      error(place->span, {},
            "a union's `ManuallyDrop` field is changed only through a written `*`");
    }
    const Def& trait = lang(is_index ? "index_mut" : "deref_mut");
    const Args args = function->args.first(is_index ? 2 : 1);
    if (!may_implement(trait, args, call->span)) return;
    call->callee() = trait_method(trait, is_index ? "index_mut" : "deref_mut", args, call->span);
    call->type = make_ref(world_, place->type, true);
    Expr* borrow = call->argument(0);
    for (;; borrow = borrow->operand()) {
      borrow->type = make_ref(world_, borrow->type->pointee(), true);
      if (borrow->is(ExprKind::kBorrow)) break;
    }
    use_mutably(borrow->operand());
    return;
  }
}

Expr* Typer::no_such_field(Ty type, const ast::Ident& name) {
  if (type->kind <= TyKind::kFloat || type->is(TyKind::kVar)) {
    return error(name.span, kFieldOfPrimitive, "`{}` has no fields", show(type));
  }
  const bool is_method = has_method(type, name);
  return error(name.span, is_method ? kMethodAsField : kUnknownField, "`{}` has no field `{}`{}",
               show(type), name.name, is_method ? ", only a method" : "");
}

Expr* Typer::select_field(Expr* base, const ast::Ident& name, Span span) {
  const Def* hidden = nullptr;
  std::vector<DerefStep> steps{{structurally_resolve(base->type, base->span)}};
  while (steps.size() <= kLongestDerefChain) {
    const Ty type = structurally_resolve(steps.back().type, base->span);
    if (type->is(TyKind::kError)) return error_expr(span);
    const bool has_fields = type->is(TyKind::kAdt) && type->def->kind != DefKind::kEnum;
    const Def* field = has_fields ? field_named(*type->def, name.name) : nullptr;
    const std::optional<std::uint32_t> index = tuple_index(name.name);
    Expr* node = nullptr;
    if (field != nullptr && resolve::is_visible(*field, owner_)) {
      context_.hold(stable::kFieldPrivacy, name.span);
      node = make(ExprKind::kField, instantiate(type_of(world_, *field), type->args, span), span);
      node->index = field->index;
    } else if (type->is(TyKind::kTuple) && index && *index < type->args.size()) {
      node = make(ExprKind::kField, type->args[*index], span);
      node->index = *index;
    } else if (field != nullptr && hidden == nullptr) {
      hidden = field;
    }
    if (node != nullptr) {
      node->operands = {apply_derefs(base, steps, steps.size() - 1)};
      return node;
    }
    const std::optional<DerefStep> step = deref_step(type, span);
    if (!step) break;
    steps.push_back(*step);
  }
  if (hidden == nullptr) return no_such_field(steps[0].type, name);
  context_.fail(stable::kFieldPrivacy,
                {name.span,
                 {},
                 fmt::format("field `{}` of `{}` is private", name.name, hidden->parent->name),
                 span});
  return error_expr(span);
}

Expr* Typer::infer_node(const ast::Field& node, const ast::Expr& expr, Expect /*expect*/) {
  Expr* base = infer(*node.base);
  if (Expr* postponed = postpone_field(base, node.name, expr.span)) return postponed;
  return select_field(base, node.name, expr.span);
}

Expr* Typer::overloaded_index(Expr* base, Expr* index, bool unsizes, Span span) {
  Expr* borrow = implicit_borrow(base, false);
  if (unsizes) {
    const Ty slice = make_slice(world_, inference_.shallow(base->type)->args[0]);
    borrow = implicit_cast(typed::CastKind::kUnsize, make_ref(world_, slice, false), borrow);
  }
  const Ty key = inference_.fresh();
  Expr* method =
      trait_method(lang("index"), "index", std::array{borrow->type->pointee(), key}, index->span);
  solve();
  coerce(index, key);
  Expr* call = call_of(method, {borrow, index}, span);
  call->is_implicit = true;
  solve();
  Expr* element = make(ExprKind::kDeref, call->type->pointee(), span, {call});
  const Ty container = inference_.shallow(base->type);
  if (container->is(TyKind::kArray) || container->is(TyKind::kSlice))
    deferred_.indexings.push_back(element);
  return element;
}

// An index whose type was not known in time may have turned out to be a `usize`.
void Typer::use_builtin_indexing() {
  for (Expr* element : deferred_.indexings) {
    const Expr& call = *element->whole();
    if (inference_.shallow(call.argument(1)->type) != common_.usize) continue;
    const Expr* borrow = call.argument(0);
    while (!borrow->is(ExprKind::kBorrow)) borrow = borrow->operand();
    element->kind = ExprKind::kIndex;
    element->operands = {borrow->operand(), call.argument(1)};
  }
}

Expr* Typer::infer_node(const ast::Index& node, const ast::Expr& expr, Expect /*expect*/) {
  Expr* base = infer(*node.base);
  Expr* index = infer(*node.index);
  std::vector<DerefStep> steps{{structurally_resolve(base->type, base->span)}};
  if (references_error(index->type)) return error_expr(expr.span);
  while (steps.size() <= kLongestDerefChain) {
    const Ty type = structurally_resolve(steps.back().type, base->span);
    if (references_error(type)) return error_expr(expr.span);
    const bool is_sequence = type->is(TyKind::kArray) || type->is(TyKind::kSlice);
    if (is_negative_literal(*node.index) && (is_sequence || is_lang_type(type, "vec")))
      return error(index->span, {}, "an index cannot be negative");
    if (is_sequence && is_integer(resolve_with_obligations(index->type)) &&
        inference_.unify(index->type, common_.usize)) {
      return make(ExprKind::kIndex, type->args[0], expr.span,
                  {apply_derefs(base, steps, steps.size() - 1), index});
    }
    const bool has_impl =
        may_implement(lang("index"), std::array{type, inference_.fresh()}, expr.span);
    if (has_impl || type->is(TyKind::kArray)) {
      return overloaded_index(apply_derefs(base, steps, steps.size() - 1), index, !has_impl,
                              expr.span);
    }
    const std::optional<DerefStep> step = deref_step(type, expr.span);
    if (!step) break;
    steps.push_back(*step);
  }
  return error(expr.span, kNotIndexable, "`{}` cannot be indexed", show(steps[0].type));
}

// A unit struct or variant on the left of `=` is a pattern: `{ let Unit = value; }`.
Expr* Typer::assign_to_unit(Expr* unit, const ast::Assign& node, Span span) {
  Expr* value = infer_exactly(*node.value, unit->type);
  auto* pattern =
      world_.arena.make<typed::Pattern>(typed::Pattern{.kind = typed::Pattern::Kind::kFields,
                                                       .type = unit->type,
                                                       .span = unit->span,
                                                       .variant = unit->def});
  Expr* block = make(ExprKind::kBlock, common_.unit, span);
  block->statements.push_back({.pattern = pattern, .value = value, .span = span});
  return block;
}

Expr* Typer::infer_node(const ast::Assign& node, const ast::Expr& expr, Expect /*expect*/) {
  const bool was_in_assignee = std::exchange(enclosing_.in_assignee, !node.op.has_value());
  Expr* place = infer(*node.place);
  enclosing_.in_assignee = was_in_assignee;
  use_mutably(place);
  if (!node.op && place->is(ExprKind::kAdt) && place->def->shape == ast::Shape::kUnit) {
    return assign_to_unit(place, node, expr.span);
  }
  if (!place->is_place() && !references_error(place->type)) {
    error(node.op_span, node.op ? kBadCompoundAssignee : kBadAssignee,
          "only a place can be assigned to");
  }
  Expr* assignment =
      make(node.op ? ExprKind::kAssignOp : ExprKind::kAssign, common_.unit, expr.span, {place});
  if (node.op) return infer_operator(*node.op, node.op_span, assignment, *node.value);
  assignment->operands.push_back(infer(*node.value, {place->type}));
  if (!postpone_assignment(assignment)) coerce(assignment->right(), place->type);
  deferred_.sized.emplace_back(place->type, place->span);
  return assignment;
}

}  // namespace fieldspec::types
