// The errors for obligations that fail, or that are never settled.
#include <algorithm>

#include "oracle/base/crate.h"
#include "oracle/types/queries.h"
#include "oracle/types/solver/solver.h"
#include "oracle/types/terms.h"
#include "oracle/types/written.h"

namespace fieldspec::types {
namespace {

// Not the body of an `async fn`, of which rustc speaks as of any other type.
bool is_async_block(Ty type) {
  if (!type->is(TyKind::kClosure) || !is_coroutine(*type->def)) return false;
  const Def& parent = *type->def->parent;
  return parent.kind != DefKind::kFunction || !syntax_of<ast::Function>(parent).is_async;
}

// The goal is that something callable has an `Fn` trait.
Fault describe_call_failure(Inference& inference, Predicate goal, Ty signature, Span span) {
  const Ty callee = goal->args[0];
  const Args given = goal->args[1]->args;
  const Args taken = signature->args.first(signature->args.size() - 1);
  if (given.size() != taken.size()) {
    return {
        span, kClosureArity,
        fmt::format("this takes {} arguments, where {} are passed", taken.size(), given.size())};
  }
  const bool params_fit = inference.probe([&] {
    const Ty params = inference.instantiate(make_tuple(inference.world(), taken), {}, span);
    return inference.unify(params, goal->args[1]);
  });
  if (params_fit && callee->is(TyKind::kClosure)) {
    return {callee->def->span, kClosureKindMismatch,
            fmt::format("this closure does not implement `{}`", goal->def->name)};
  }
  return {span, kClosureSignature,
          fmt::format("this cannot be called with `{}`", to_string(goal->args[1]))};
}

}  // namespace

Fault Inference::describe_failure(const Obligation& failure) {
  const Predicate goal = resolve(failure.predicate);
  const Span span = failure.span;
  if (goal->is(TyKind::kDyn)) {
    return {span, kNotDynCompatible,
            fmt::format("the trait `{}` is not dyn compatible", principal_of(goal)->def->name)};
  }
  if (goal->is(TyKind::kProjects)) {
    return {span, kProjectionMismatch, fmt::format("`{}` does not hold", to_string(goal))};
  }
  if (call_kind_of(*goal->def) && goal->args[1]->is(TyKind::kTuple)) {
    const Ty signature = callable_signature(*world_, goal->args[0]);
    if (signature != nullptr && !signature->is_unsafe && signature->abi() == 0) {
      return describe_call_failure(*this, goal, signature, span);
    }
  }
  const Ty self = goal->args[0];
  if (is_async_block(self) && (goal->def->lang == "send" || goal->def->lang == "sync")) {
    return {
        span, {}, fmt::format("this future captures a value that is not `{}`", goal->def->name)};
  }
  std::string message = fmt::format("the bound `{}` is not satisfied", to_string(goal));
  if (failure.root != nullptr) {
    message += fmt::format(", which `{}` needs", to_string(resolve(failure.root)));
  }
  return {span, kUnmetBound, std::move(message)};
}

Fault Inference::describe_ambiguity(const Obligation& obligation) {
  const Predicate goal = resolve(obligation.predicate);
  const bool is_projection = goal->is(TyKind::kProjects);
  if (!is_projection && !goal->is(TyKind::kImplements))
    return {obligation.span, kUnknownType, "a type must be known here"};
  const Predicate trait_ref = is_projection ? trait_ref_behind(*world_, goal) : goal;
  // Rustc speaks of a projection rather than of its trait.
  const bool has_projection = std::ranges::any_of(pending(), [&](const Obligation& other) {
    return other.span == obligation.span && other.predicate->is(TyKind::kProjects) &&
           resolve(trait_ref_behind(*world_, other.predicate)) == trait_ref;
  });
  ErrorKind kind = is_projection || has_projection ? kAmbiguousProjection : kAmbiguousImpl;
  // Of a value that is formatted, rustc says only that its type is unknown.
  const bool is_formatted = obligation.span.mark != 0 && goal->def->crate->is_std &&
                            (goal->def->name == "Display" || goal->def->name == "Debug");
  if (goal->def->lang == "sized" || is_formatted) kind = kUnknownType;
  return {obligation.span, kind,
          fmt::format("type annotations are needed to decide `{}`", to_string(goal))};
}

}  // namespace fieldspec::types
