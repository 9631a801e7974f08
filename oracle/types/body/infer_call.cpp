// Calls of functions, closures and methods.
#include <algorithm>

#include "oracle/types/body/typer.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {
namespace {

// In the order of ClosureKind.
constexpr std::array<std::pair<std::string_view, std::string_view>, 3> kCallTraits{
    {{"fn", "call"}, {"fn_mut", "call_mut"}, {"fn_once", "call_once"}}};

bool is_closure_syntax(const ast::Expr& expr) {
  const auto* paren = std::get_if<ast::Paren>(&expr.node);
  return paren != nullptr ? is_closure_syntax(*paren->inner)
                          : std::holds_alternative<ast::Closure>(expr.node);
}

bool is_covariant_in(World& world, Ty type, Ty argument) {
  if (!type->is(TyKind::kAdt)) return false;
  const auto index =
      static_cast<std::size_t>(std::ranges::find(type->args, argument) - type->args.begin());
  return index < type->args.size() &&
         variances_of(world, *type->def)[index] == Variance::kCovariant;
}

}  // namespace

// Errors in the arguments are still worth reporting.
Expr* Typer::error_call(std::span<ast::Expr* const> args, Span span) {
  has_error_type_ = true;
  for (const ast::Expr* argument : args) infer(*argument, {common_.error});
  return error_expr(span);
}

// Appends the arguments to the operands of `call`, which has its type.
void Typer::infer_arguments(Expr& call, Args params, std::span<ast::Expr* const> args,
                            Expect expect, ErrorKind count_kind, bool is_variadic) {
  if (is_variadic && args.size() > params.size()) {
    infer_arguments(call, params, args.first(params.size()), expect, count_kind);
    for (const ast::Expr* argument : args.subspan(params.size()))
      call.operands.push_back(infer_variadic_argument(*argument));
    return;
  }
  if (params.size() != args.size()) {
    error(call.callee()->span, is_variadic ? kVariadicArgumentCount : count_kind,
          "this call needs {} argument{}, but has {}", params.size(), params.size() == 1 ? "" : "s",
          args.size());
    error_call(args, call.span);
    return;
  }
  // What the result should be hints at the arguments, but binds nothing: the result may be coerced.
  std::vector<Ty> hints(params.begin(), params.end());
  if (expect.exact() != nullptr && resolve_with_obligations(call.type)->has(Term::kVars)) {
    const Inference::Snapshot start = inference_.snapshot();
    if (inference_.unify(call.type, expect.type)) {
      for (Ty& hint : hints) hint = inference_.resolve(hint);
    }
    inference_.rollback(start);
    // Rustc relates two variables there by subtyping, which passes on none of their bounds.
    for (std::size_t i = 0; i < args.size(); ++i) {
      if (is_closure_syntax(*args[i]) && is_type_var(hints[i]) &&
          is_covariant_in(world_, inference_.resolve(call.type), inference_.shallow(params[i]))) {
        hints[i] = params[i];
      }
    }
  }
  const std::size_t first = call.operands.size();
  call.operands.resize(first + args.size());
  blame_.uses.push_back({call.callee()->span, &call, first});
  // Closures go last, so that the other arguments can tell them their parameters.
  for (const bool takes_closures : {false, true}) {
    if (takes_closures) solve();
    for (std::size_t i = 0; i < args.size(); ++i) {
      if (is_closure_syntax(*args[i]) != takes_closures) continue;
      const Expect hint = rvalue_hint(hints[i]);
      Expr*& argument = call.operands[first + i] = infer(*args[i], hint);
      const Ty target = resolve_with_obligations(hint.exact() != nullptr ? hint.type : params[i]);
      coerce(argument, target, true);
      demand(argument->span, params[i], target);
      if (argument->is_place()) deferred_.sized.emplace_back(params[i], argument->span);
    }
  }
}

// C would widen some types unasked, so they must be cast.
Expr* Typer::infer_variadic_argument(const ast::Expr& argument) {
  Expr* value = infer(argument);
  const Ty type = structurally_resolve(value->type, value->span);
  const bool is_narrow = type->is(TyKind::kBool) || type == common_.f32 ||
                         (type->is(TyKind::kInt) && bit_width(type->int_ty()) < 32);
  if (is_narrow || type->is(TyKind::kFnDef)) {
    return error(value->span, kBadVariadicArgument,
                 "a `{}` cannot be passed to a variadic function", show(type));
  }
  deferred_.moved_values.push_back(value);
  return value;
}

// Of a function item or pointer: a kFnPtr that binds nothing.
Ty Typer::callable_signature(Ty callee, Span span) {
  if (callee->is(TyKind::kFnDef)) {
    return instantiate(signature_of(world_, *callee->def), callee->args, span);
  }
  return inference_.normalise(instantiate_erased(world_, callee), span);
}

// `call` holds a stand-in for the method, the callee, and the tuple of the arguments.
void Typer::call_through(Expr& call, ClosureKind kind) {
  const auto& [trait, method] = kCallTraits[static_cast<std::size_t>(kind)];
  Expr*& callee = call.argument(0);
  call.callee() = trait_method(lang(trait), method,
                               std::array{callee->type, call.argument(1)->type}, callee->span);
  if (kind != ClosureKind::kFnOnce) callee = implicit_borrow(callee, kind == ClosureKind::kFnMut);
}

// Null if the type of `callee` has none of the `Fn` traits.
Expr* Typer::overloaded_call(Expr* callee, const ast::Call& node, Span span, Expect expect) {
  const Ty type = inference_.shallow(callee->type);
  std::optional<ClosureKind> kind;
  Ty signature = nullptr;
  if (type->is(TyKind::kClosure) && !is_coroutine(*type->def)) {
    kind = closure_kind(world_, *type->def);
    signature = callable_signature(pointer_for(type, span), span);
  } else {
    const std::array args{type, inference_.fresh()};
    const auto* found = std::ranges::find_if(kCallTraits, [&](const auto& names) {
      return may_implement(lang(names.first), args, span);
    });
    if (found == kCallTraits.end()) return nullptr;
    kind = static_cast<ClosureKind>(found - kCallTraits.begin());
    inference_.require_trait(lang(found->first), args, span);
    std::vector<Ty> params(node.args.size());
    for (Ty& param : params) param = inference_.fresh();
    if (is_type_var(resolve_with_obligations(args[1])))
      inference_.unify(args[1], types::make_tuple(world_, params));
    const Def& output = *find_member(lang("fn_once"), world_.intern("Output"), true);
    const Ty result =
        inference_.normalise(types::make(world_, TyKind::kProjection, output, args), span);
    signature = make_fn_pointer(world_, inference_.shallow(args[1])->args, result);
  }
  const Args params = signature->args.first(signature->args.size() - 1);
  Expr* call = make(ExprKind::kCall, signature->args.back(), span, {callee});
  infer_arguments(*call, params, node.args, expect, kClosureArgumentCount);
  Expr* tuple = make(ExprKind::kTuple, types::make_tuple(world_, params), span,
                     {call->operands.begin() + 1, call->operands.end()});
  call->operands = {callee, callee, tuple};
  if (kind) {
    call_through(*call, *kind);
  } else {
    deferred_.closure_calls[type->def].push_back(call);
  }
  return call;
}

Expr* Typer::infer_node(const ast::Call& node, const ast::Expr& expr, Expect expect) {
  callee_ = node.callee;
  Expr* callee = infer(*node.callee);
  const Ty written = inference_.shallow(callee->type);
  for (std::size_t derefs = 0; derefs < 128; ++derefs) {
    // What the bounds of a function tell of its arguments is known before its result is normalised.
    const Ty type = structurally_resolve(callee->type, callee->span);
    if (type->is(TyKind::kError)) return error_call(node.args, expr.span);
    if (type->is(TyKind::kFnDef) || type->is(TyKind::kFnPtr)) {
      const Ty signature = callable_signature(type, callee->span);
      Expr* call = make(ExprKind::kCall, signature->args.back(), expr.span, {callee});

      infer_arguments(*call, signature->args.first(signature->args.size() - 1), node.args, expect,
                      kArgumentCount, signature->is_variadic);
      deferred_.sized.emplace_back(call->type, expr.span);
      return call;
    }
    // Through a reference the callee itself is called, so that a `&mut` to it need not be `mut`.
    if (!type->is(TyKind::kRef) || derefs > 0) {
      if (Expr* call = overloaded_call(callee, node, expr.span, expect)) return call;
    }
    const std::optional<DerefStep> step = deref_step(type, callee->span);
    if (!step) break;
    callee = apply_deref(callee, *step);
  }
  if (!references_error(written))
    error(callee->span, kNotCallable, "`{}` cannot be called", show(written));
  return error_call(node.args, expr.span);
}

Expr* Typer::adjust_receiver(Expr* receiver, std::span<const DerefStep> steps, const Pick& pick) {
  receiver = apply_derefs(receiver, steps, pick.derefs);
  const Ty type = inference_.shallow(receiver->type);
  std::optional<bool> is_mut = pick.borrows_mutably;
  if (!is_mut && type->is(TyKind::kRef)) {
    receiver = implicit(ExprKind::kDeref, type->pointee(), receiver);
    is_mut = type->is_mut;
  }
  if (pick.drops_mut) {
    return implicit_cast(typed::CastKind::kPointer, make_pointer(world_, type->pointee(), false),
                         receiver);
  }
  if (!is_mut) return receiver;
  receiver = implicit_borrow(receiver, *is_mut);
  receiver->is_two_phase = *is_mut && !pick.unsizes;
  if (!pick.unsizes) return receiver;
  const Ty slice = make_ref(world_, make_slice(world_, type->args[0]), *is_mut);
  return implicit_cast(typed::CastKind::kUnsize, slice, receiver);
}

Expr* Typer::infer_node(const ast::MethodCall& node, const ast::Expr& expr, Expect expect) {
  const ast::Ident& name = node.method.name;
  Expr* receiver = infer(*node.receiver);
  const Ty self_type = structurally_resolve(receiver->type, receiver->span);
  // An impl of `Deref` settles the variables of the receiver only if the call goes through it.
  std::vector<DerefStep> steps = deref_steps(self_type, name.span, false);
  if (deref_guides_inference(steps.back().type, name.span) &&
      !finds_method(steps, name, node.scope)) {
    steps = deref_steps(self_type, name.span);
  }
  if (references_error(structurally_resolve(steps.back().type, name.span)) ||
      references_error(receiver->type)) {
    return error_call(node.args, expr.span);
  }
  // A raw pointer is not followed, but what it points to must be known.
  const Ty last = inference_.shallow(steps.back().type);
  if (last->is(TyKind::kPointer) && edition(name.span) != Edition::k2015 &&
      references_error(structurally_resolve(last->pointee(), name.span))) {
    return error_call(node.args, expr.span);
  }
  const Pick pick = find_method(steps, name, node.scope);
  if (pick.item == nullptr) return error_call(node.args, expr.span);
  receiver = adjust_receiver(receiver, steps, pick);
  const Args args =
      converter_.method_args(*pick.item, node.method, container_args(pick, nullptr, name.span));
  const Ty self = signature_of(world_, *pick.item)->args[0];
  inference_.unify(instantiate(self, erase_regions(world_, args), name.span), receiver->type);
  if (pick.bound != nullptr && pick.bound->args[0]->is(TyKind::kDyn) &&
      requires_sized_self(world_, *pick.item)) {
    error(name.span, {}, "`{}` cannot be called on a trait object", name.name);
    return error_call(node.args, expr.span);
  }
  Expr* method = item_value(*pick.item, args, name.span);
  if (!method->type->is(TyKind::kFnDef)) return error_call(node.args, expr.span);
  const Ty signature = callable_signature(method->type, name.span);
  Expr* call = make(ExprKind::kCall, signature->args.back(), expr.span, {method, receiver});

  if (receiver->is_place()) deferred_.moved_values.push_back(receiver);
  deferred_.moved_values.push_back(call);
  infer_arguments(*call, signature->args.subspan(1, signature->args.size() - 2), node.args, expect,
                  kArgumentCount);
  return call;
}

}  // namespace fieldspec::types
