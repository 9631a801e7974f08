// A whole body: its parameters, its value and its return.
#include "oracle/base/world.h"
#include "oracle/flow/build/builder.h"
#include "oracle/flow/flow.h"
#include "oracle/flow/regions/type_regions.h"
#include "oracle/resolve/def.h"
#include "oracle/types/from_bodies.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"

namespace fieldspec::flow {
namespace build {

Builder::Builder(World& world, const typed::Body& source, const typed::Closure* closure)
    : world_(world),
      source_(source),
      closure_(closure),
      owner_(closure != nullptr ? *closure->def : *source.owner),
      env_(types::param_env_of(world, *source.owner)),
      promotion_(world, env_, owner_) {
  if (closure == nullptr) return;
  for (std::uint32_t index = 0; index < closure->captures.size(); ++index) {
    captures_.emplace(closure->captures[index].variable, index);
  }
}

mir::Body Builder::build() && {
  const Expr& value = closure_ != nullptr ? *closure_->value : *source_.value;
  body().owner = &owner_;
  body().typed = &source_;
  body().closure = closure_;
  add_local({.type = result_type(value), .span = value.span});

  return_ = {add_block(), open_scope(value.span)};
  take_parameters(closure_ != nullptr ? closure_->params : source_.params, return_.scope);
  if (is_constant_body(owner_)) extend_borrows(value, kForever);
  evaluate_alone(value, mir::kResult);
  close_scope(return_.scope);
  jump(return_.block);

  resume(return_.block);
  Span end = value.span;
  if (end.hi > end.lo) end.lo = end.hi - 1;
  terminate({.kind = mir::Terminator::Kind::kReturn, .span = end});
  return std::move(body());
}

// A closure's value may be more general than its signature says: `fn(&u8)` for `fn(&'a u8)`.
Ty Builder::result_type(const Expr& value) {
  if (owner_.kind != DefKind::kClosure || !value.type->has(types::Term::kBoundRegions)) {
    return value.type;
  }
  const Ty signature = types::instantiate_erased(world_, closure_signature(closure_->type));
  return types::normalise_erased(world_, env_, signature->args.back());
}

Ty Builder::closure_self_type() {
  using types::ClosureKind;
  const ClosureKind kind = types::closure_kind(world_, owner_).value_or(ClosureKind::kFnOnce);
  if (kind == ClosureKind::kFnOnce) return closure_->type;
  return types::make_ref(world_, closure_->type, kind == ClosureKind::kFnMut);
}

// Each parameter is dropped after the variables of its own pattern, and before earlier parameters.
void Builder::take_parameters(std::span<Pattern* const> params, ScopeId scope) {
  if (owner_.kind == DefKind::kClosure) {
    schedule_drop(scope, add_local({.type = closure_self_type(), .span = owner_.span}));
  }
  auto local = static_cast<LocalId>(body().locals.size());
  for (const Pattern* param : params) {
    if (is_plain_variable(*param)) {
      local_of(*param->variable);
    } else {
      add_local({.type = param->type, .span = param->span});
    }
  }
  body().param_count = static_cast<std::uint32_t>(body().locals.size() - 1);
  for (const Pattern* param : params) {
    schedule_drop(scope, local);
    if (!is_plain_variable(*param)) destructure(*param, {local}, param->span, scope, std::nullopt);
    ++local;
  }
}

}  // namespace build

const mir::Body* graph_of(World& world, const Def& owner) {
  if (owner.mir_body != nullptr) return owner.mir_body;
  const Def* item = &owner;
  while (item != nullptr && !types::owns_body(*item)) item = item->parent;
  const typed::Body* source = item != nullptr ? types::typed_body(world, *item) : nullptr;
  if (source == nullptr) return nullptr;

  const auto build = [&](const Def& def, const typed::Closure* closure) {
    if (def.mir_body != nullptr) return;
    def.mir_body = world.arena.make<mir::Body>(build::Builder(world, *source, closure).build());
  };
  if (item == &owner) {
    build(owner, nullptr);
  } else {
    for (const typed::Closure* closure : source->closures) build(*closure->def, closure);
  }
  return owner.mir_body;
}

}  // namespace fieldspec::flow
