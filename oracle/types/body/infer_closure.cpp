// Closures and `const` blocks, which are typed together with the body around them.
#include <utility>

#include "oracle/types/body/typer.h"
#include "oracle/types/env.h"
#include "oracle/types/queries.h"
#include "oracle/types/solver/solver.h"

namespace fieldspec::types {
namespace {

std::optional<ClosureKind> kind_demanded_by(std::span<const Predicate> bounds) {
  std::optional<ClosureKind> strictest;
  for (const Predicate bound : bounds) {
    if (!bound->is(TyKind::kImplements)) continue;
    const std::optional<ClosureKind> kind = call_kind_of(*bound->def);
    if (kind && (!strictest || *kind < *strictest)) strictest = kind;
  }
  return strictest;
}

// A kFnPtr that binds what the bound does, or null.
Ty signature_demanded_by(World& world, std::span<const Predicate> bounds) {
  for (const Predicate bound : bounds) {
    if (bound->is(TyKind::kProjects) && bound->def->parent->lang == "fn_once" &&
        bound->args[1]->is(TyKind::kTuple)) {
      return make_fn_pointer(world, bound->args[1]->args, bound->args[2]);
    }
  }
  return nullptr;
}

}  // namespace

// What a value of the type is known, or is still required, to implement.
std::vector<Predicate> Typer::bounds_expected(Ty expected) {
  std::vector<Predicate> bounds;
  expected = inference_.resolve(expected);
  if (expected->is(TyKind::kDyn)) bounds = predicates_of_dyn(world_, expected);
  if (is_type_var(expected)) {
    for (const Predicate bound : inference_.pending_on(expected)) {
      if (bound->is_binder() && inference_.shallow(bound->args[0]) == expected)
        bounds.push_back(bound);
    }
    elaborate(world_, bounds);
  }
  for (Predicate& bound : bounds) bound = erase_regions(world_, inference_.resolve(bound));
  return bounds;
}

// The expected signature if there is one, since it knows which lifetimes are bound.
Ty Typer::closure_signature(const ast::Closure& node, Ty expected, typed::Closure& closure) {
  std::vector<const ast::Type*> params;
  for (const ast::Param& param : node.params) params.push_back(param.type);
  const Ty written = converter_.closure_signature(params, node.result);
  closure.annotation = user_annotation(written);
  const Ty own = normalise_written(written, node.head_span);
  if (expected == nullptr) return own;
  if (expected->args.size() != own->args.size()) {
    error(node.head_span, kClosureArity, "this closure must take {} arguments, not {}",
          expected->args.size() - 1, params.size());
    const std::vector<Ty> unknown(params.size(), common_.error);
    return make_fn_pointer(world_, unknown, common_.error);
  }
  expected = inference_.normalise(expected, node.head_span);
  const bool agree =
      inference_.unify(instantiate_erased(world_, own), instantiate_erased(world_, expected));
  return agree ? expected : own;
}

// Only the body of an `async fn` is told its result. Any other block's is inferred from within.
Ty Typer::async_signature(const ast::Expr& block, std::span<const Predicate> bounds) {
  if (enclosing_.is_const)
    error(block.span, kUnstableFeature, "an `async` block is not allowed at compile time");
  const bool is_function_body = enclosing_.owner->kind == DefKind::kFunction &&
                                std::get<ast::Function>(owner_.item->node).is_async;
  for (const Predicate bound : bounds) {
    if (is_function_body && bound->is(TyKind::kProjects) && is_future(*bound->def->parent)) {
      return make_fn_pointer(world_, {}, bound->args.back());
    }
  }
  return make_fn_pointer(world_, {}, inference_.fresh());
}

void Typer::infer_inner_body(typed::Closure& closure, const ast::Expr& value, Ty result) {
  CoerceMany returns{result};
  if (!enclosing_.is_const) enclosing_.returns = &returns;
  const bool diverged = std::exchange(diverges_, false);
  closure.value = infer(value, {result});
  join(returns, closure.value);
  demand(value.span, result, returns.merged);
  deferred_.sized.emplace_back(result, value.span);
  diverges_ = diverged;
  body_.closures.push_back(&closure);
}

Expr* Typer::infer_node(const ast::Closure& node, const ast::Expr& expr, Expect expect) {
  const Ty expected = expect.type != nullptr ? resolve_with_obligations(expect.type) : common_.unit;
  const std::vector<Predicate> bounds = bounds_expected(expected);
  typed::Closure& closure = *world_.arena.make<typed::Closure>();
  closure.def = node.def;
  closure.is_move = node.is_move;
  Ty demanded = signature_demanded_by(world_, bounds);
  std::optional<ClosureKind> kind = kind_demanded_by(bounds);
  if (expected->is(TyKind::kFnPtr) && expected->args.size() == node.params.size() + 1) {
    demanded =
        make_fn_pointer(world_, expected->args.first(node.params.size()), expected->args.back());
    kind = ClosureKind::kFn;
  }
  const Ty signature =
      node.is_async ? async_signature(expr, bounds) : closure_signature(node, demanded, closure);
  if (node.is_async) kind = ClosureKind::kFnOnce;
  if (kind) set_closure_kind(world_, *node.def, *kind);
  const Args outer = erase_regions(world_, identity_args(world_, owner_));
  std::vector<Ty> args(outer.begin(), outer.end());
  args.insert(args.end(), {signature, inference_.fresh()});
  closure.type = types::make(world_, TyKind::kClosure, *node.def, args);

  EnclosingBody outer_body = std::exchange(enclosing_, {.owner = node.def});
  const Args types = callable_signature(signature, node.head_span)->args;
  for (std::size_t i = 0; i < node.params.size(); ++i) {
    const Ty type = expected->is(TyKind::kError) ? expected : types[i];
    closure.params.push_back(infer_pattern(*node.params[i].pattern, type));
    deferred_.sized.emplace_back(type, node.params[i].pattern->span);
  }
  infer_inner_body(closure, *node.body, types.back());
  enclosing_ = std::move(outer_body);
  Expr* value = make(ExprKind::kClosure, references_error(signature) ? common_.error : closure.type,
                     expr.span);
  value->closure = &closure;
  return value;
}

Expr* Typer::infer_node(const ast::ConstBlock& node, const ast::Expr& expr, Expect expect) {
  typed::Closure& block = *world_.arena.make<typed::Closure>();
  block.def = node.body.def;
  block.type = coerce_many_for(expect).expected;
  EnclosingBody outer_body = std::exchange(enclosing_, {.owner = block.def, .is_const = true});
  infer_inner_body(block, *node.body.value, block.type);
  enclosing_ = std::move(outer_body);
  Expr* value = make(ExprKind::kConstant, block.type, expr.span);
  value->def = block.def;
  value->args = erase_regions(world_, identity_args(world_, owner_));
  value->closure = &block;
  return value;
}

}  // namespace fieldspec::types
