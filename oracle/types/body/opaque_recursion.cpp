#include "oracle/types/body/opaque_recursion.h"

#include <algorithm>
#include <unordered_set>

#include "oracle/base/context.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/stable.h"
#include "oracle/types/env.h"
#include "oracle/types/facts.h"
#include "oracle/types/from_bodies.h"
#include "oracle/types/terms.h"
#include "oracle/types/types.h"

namespace fieldspec::types {
namespace {

// Whether `hidden` names `opaque` once the other opaque types in it are revealed.
bool expands_to_itself(World& world, const Def& opaque, Ty hidden) {
  std::vector<Ty> work{hidden};
  std::unordered_set<const Def*> seen;
  while (!work.empty() && !seen.contains(&opaque)) {
    const Ty type = work.back();
    work.pop_back();
    if (!type->has(Term::kOpaques)) continue;
    work.insert(work.end(), type->args.begin(), type->args.end());
    if (type->is(TyKind::kOpaque) && type->def->crate == opaque.crate &&
        seen.insert(type->def).second) {
      work.push_back(hidden_type(world, *type->def));
    }
  }
  return seen.contains(&opaque);
}

void collect_awaited(World& world, const typed::Expr& expr, std::vector<Ty>& awaited) {
  world.guard_stack(expr.span);
  if (expr.is(typed::Expr::Kind::kFunction) && expr.type->def->lang == "await")
    awaited.push_back(expr.type->args[0]);
  typed::for_each_child(expr,
                        [&](const typed::Expr& child) { collect_awaited(world, child, awaited); });
}

// A future holds each one that it awaits. Appends those, for a kClosure that is a future.
void add_awaited(World& world, Ty future, std::vector<Ty>& held) {
  const Def* owner = future->def;
  while (!owns_body(*owner)) owner = owner->parent;
  const typed::Body* body = typed_body(world, *owner);
  if (body == nullptr) return;
  std::vector<Ty> awaited;
  collect_awaited(world,
                  *(*std::ranges::find(body->closures, future->def, &typed::Closure::def))->value,
                  awaited);
  for (const Ty type : awaited) held.push_back(substitute(world, type, future->args));
}

// Whether a value of one of the types in `held` holds the future.
bool holds_future(World& world, std::vector<Ty> held, const typed::Closure& future) {
  const ParamEnv& env = param_env_of(world, *future.def);
  std::unordered_set<Ty> seen;
  const auto is_itself = [&](Ty part) {
    if (part->def == nullptr || part->def == future.def) return part->def != nullptr;
    if (part->def->crate != future.def->crate || !seen.insert(part).second) return false;
    if (part->is(TyKind::kOpaque))
      held.push_back(substitute(world, hidden_type(world, *part->def), part->args));
    if (part->is(TyKind::kClosure) && is_coroutine(*part->def)) add_awaited(world, part, held);
    return false;
  };
  while (!held.empty()) {
    enforce(kTypeSizeLimit, seen.size(), future.def->span);
    const Ty type = normalise_erased(world, env, held.back());
    held.pop_back();
    if (holds_by_value(world, env, type, is_itself)) return true;
  }
  return false;
}

bool holds_itself(World& world, const typed::Body& body, const typed::Closure& future) {
  std::vector<Ty> awaited;
  add_awaited(world, future.type, awaited);
  if (awaited.empty()) return false;
  if (holds_future(world, std::move(awaited), future)) return true;
  for (const typed::Variable* variable : body.variables) {
    if (variable->owner == future.def && variable->type->has(Term::kOpaques) &&
        holds_future(world, {variable->type}, future)) {
      unsupported(variable->span, "a future that may keep one like itself across an `.await`");
    }
  }
  return false;
}

}  // namespace

bool check_opaque_recursion(World& world, const typed::Body& body) {
  for (const typed::Closure* closure : body.closures) {
    if (!is_coroutine(*closure->def) || !holds_itself(world, body, *closure)) continue;
    world.context().fail(stable::kTypeAgreement,
                         {.span = body.owner->span,
                          .kind = kRecursiveFuture,
                          .message = "this future awaits itself, so it has no finite size",
                          .help = {"await the recursive call through `Box::pin`"}});
    return false;
  }
  return std::ranges::none_of(body.hidden_types, [&](const std::pair<const Def*, Ty>& entry) {
    if (!expands_to_itself(world, *entry.first, entry.second)) return false;
    world.context().fail(stable::kTypeAgreement, entry.first->span, kRecursiveOpaqueType,
                         "this `impl Trait` would have to contain itself");
    return true;
  });
}

}  // namespace fieldspec::types
