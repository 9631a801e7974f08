// A body from end to end: its parameters and value, then all that had to wait.
#include <algorithm>

#include "oracle/specs/stable.h"
#include "oracle/types/body/reborrows.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/env.h"
#include "oracle/types/facts.h"
#include "oracle/types/queries.h"
#include "oracle/types/solver/solver.h"

namespace fieldspec::types {

typed::Body* Typer::run() {
  if (owner_.kind == DefKind::kFunction) {
    infer_function();
  } else {
    infer_constant();
  }
  if (is_tainted()) return nullptr;
  context_.hold(stable::kTypeAgreement, owner_.span);
  context_.hold(stable::kTraitBounds, owner_.span);
  check_literals();
  return &body_;
}

void Typer::infer_function() {
  const auto& function = std::get<ast::Function>(owner_.item->node);
  const Ty signature = normalise_written(signature_of(world_, owner_), owner_.span);
  enclosing_.is_const = is_const_fn(owner_);
  for (std::size_t i = 0; i < function.params.size(); ++i) {
    const ast::Param& param = function.params[i];
    body_.params.push_back(infer_pattern(*param.pattern, signature->args[i]));
    note_written_type(*body_.params.back(), signature_of(world_, owner_)->args[i]);
    deferred_.sized.emplace_back(signature->args[i], param.pattern->span);
  }
  const Span result_span = function.result != nullptr ? function.result->span : owner_.span;
  CoerceMany returns{replace_opaques_with_vars(signature->args.back(), result_span)};
  if (inference_.shallow(returns.expected)->is(TyKind::kDyn)) {
    error(result_span, kUnboxedObjectResult,
          "a function cannot return a trait object without a pointer");
    return;
  }
  deferred_.sized.emplace_back(signature->args.back(), result_span);
  enclosing_.returns = &returns;
  body_.value = infer(*function.body, {returns.expected});
  join(returns, body_.value);
  if (returns.merged != nullptr) demand(body_.value->span, returns.expected, returns.merged);
  finish();
}

void Typer::infer_constant() {
  enclosing_.is_const = true;
  const Ty type = normalise_written(type_of(world_, owner_), owner_.span);
  if (owner_.kind == DefKind::kFieldDefault) {
    infer_default(type);
    return;
  }
  const ast::Expr* value = owner_.expr;
  if (owner_.kind == DefKind::kConst) value = std::get<ast::Const>(owner_.item->node).value;
  if (owner_.kind == DefKind::kStatic) value = std::get<ast::Static>(owner_.item->node).value;
  body_.value = infer_coerced(*value, type);
  finish();
}

// Each `impl Trait` of the result becomes a variable that must meet its bounds.
Ty Typer::replace_opaques_with_vars(Ty type, Span span) {
  if (!type->has(Term::kOpaques)) return type;
  return fold(world_, type, [&](Ty part) -> Ty {
    if (!part->is(TyKind::kOpaque) || &generics_owner(*part->def) != &owner_) return nullptr;
    const auto opened =
        std::ranges::find(body_.hidden_types, part->def, &std::pair<const Def*, Ty>::first);
    if (opened != body_.hidden_types.end()) return opened->second;
    const Ty hidden = inference_.fresh();
    body_.hidden_types.emplace_back(part->def, hidden);

    for (const Clause& clause : item_bounds_of(world_, *part->def)) {
      const Predicate bound =
          replace_opaques_with_vars(erase_regions(world_, clause.predicate), span);
      inference_.require(inference_.normalise(bound, span), part->def->span);
    }
    return hidden;
  });
}

Ty Typer::reveal_own_opaques(Ty type) {
  const Args identity = erase_regions(world_, identity_args(world_, owner_));
  return fold(world_, inference_.resolve(type), [&](Ty part) -> Ty {
    if (!part->has(Term::kOpaques)) return part;
    if (!part->is(TyKind::kOpaque)) return nullptr;
    for (const auto& [opaque, hidden] : body_.hidden_types) {
      if (part->def == opaque &&
          inference_.unify(part, types::make(world_, TyKind::kOpaque, *opaque, identity))) {
        return hidden;
      }
    }
    return nullptr;
  });
}

// A recursive call gives the function's own opaque type. Where that meets another type, the other
// is its hidden type.
bool Typer::unify(Ty expected, Ty found) {
  const auto has_opaques = [&](Ty type) { return inference_.resolve(type)->has(Term::kOpaques); };
  if (body_.hidden_types.empty() || (!has_opaques(expected) && !has_opaques(found))) {
    return inference_.unify(expected, found);
  }
  const auto hides_itself = [&](const std::pair<const Def*, Ty>& entry) {
    return inference_.shallow(entry.second)->def == entry.first;
  };
  const Inference::Snapshot start = inference_.snapshot();
  if (inference_.unify(expected, found) && std::ranges::none_of(body_.hidden_types, hides_itself)) {
    return true;
  }
  inference_.rollback(start);
  return inference_.unify(reveal_own_opaques(expected), reveal_own_opaques(found));
}

void Typer::finish() {
  solve();
  settle_postponed();
  check_repeats();
  fall_back();
  for (const PostponedField& field : std::vector(postponed_.fields)) {
    structurally_resolve(field.node->whole()->type, field.node->span);
  }
  for (Expr* cast : deferred_.casts) check_cast(*cast);
  solve();
  resolve_operators();
  use_builtin_indexing();
  if (!is_tainted()) {
    for (typed::Closure* closure : body_.closures) find_captures(*closure);
  }
  check_sized();
  // The types in the bounds of an `impl Trait` are checked only as they reach its hidden type.
  for (const auto& [opaque, hidden] : body_.hidden_types)
    inference_.require_well_formed(hidden, opaque->span);
  solve();
  for (const auto& [opaque, hidden] : body_.hidden_types) {
    const bool is_called = std::ranges::any_of(blame_.uses, [&](const BoundedUse& use) {
      return use.node->is(ExprKind::kCall) && use.node->callee()->type->def == &owner_;
    });
    if (is_called && is_type_var(hidden) && !is_tainted()) {
      unsupported(opaque->span, "an `impl Trait` to which only recursion gives a value");
    }
  }
  if (!is_tainted()) write_back();
}

void Typer::fall_back() {
  solve();
  const bool has_errors = is_tainted();
  for (const Ty variable : inference_.unbound(VarKind::kInt)) {
    inference_.unify(variable, has_errors ? common_.error : common_.i32);
  }
  for (const Ty variable : inference_.unbound(VarKind::kFloat)) {
    inference_.unify(variable, has_errors ? common_.error : common_.f64);
  }
  const Ty bottom = edition(owner_.span) >= Edition::k2024 ? common_.never : common_.unit;
  for (const Ty variable : deferred_.diverging_vars) {
    if (is_type_var(variable)) inference_.unify(variable, has_errors ? common_.error : bottom);
  }
  solve();
}

void Typer::check_sized() {
  for (const Expr* value : deferred_.moved_values) {
    if (!is_tainted() && !is_trivially_sized(world_, inference_.shallow(value->type)) &&
        !may_implement(lang("sized"), std::array{value->type}, value->span)) {
      error(value->span, kUnsizedMove, "a `{}` has no size to move", show(value->type));
    }
  }
  Ty last = nullptr;
  for (const auto& [written, span] : deferred_.sized) {
    const Ty type = inference_.resolve(written);
    const bool is_plain = type->kind <= TyKind::kFloat || type->is(TyKind::kRef) ||
                          type->is(TyKind::kVar) || type->is_unit();
    if (is_plain || type == last) continue;
    last = type;
    inference_.require_trait(lang("sized"), std::array{type}, span);
  }
}

}  // namespace fieldspec::types
