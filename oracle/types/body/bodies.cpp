// Types each body once, and answers the other phases' questions about bodies.
#include <unordered_map>

#include "oracle/base/crate.h"
#include "oracle/resolve/resolve.h"
#include "oracle/types/body/opaque_recursion.h"
#include "oracle/types/body/typer.h"
#include "oracle/types/body/unsafety.h"
#include "oracle/types/match/match.h"
#include "oracle/types/types.h"

namespace fieldspec::types {
namespace {

struct ClosureKinds {
  std::unordered_map<const Def*, ClosureKind> of;
};

struct CoroutineWitnesses {
  std::unordered_map<const Def*, Ty> of;
};

// The bodies that have been started and have no typed tree.
struct BodiesInProgress {
  struct Attempt {
    bool is_over = false;
    std::optional<Unsupported> gap;
  };
  std::unordered_map<const Def*, Attempt> bodies;
};

typed::Body* type_and_check(World& world, const Def& owner) {
  if (owner.kind == DefKind::kFunction) resolve::ensure_body(world, owner);
  if (owner.has_errors) return nullptr;
  Typer typer(world, owner);
  typed::Body* body = typer.run();
  // The library is trusted, but the check of patterns is also what evaluates their constants.
  if (body == nullptr || (owner.crate->is_std && !typer.has_constant_patterns())) return body;
  const std::size_t faults = world.context().fault_count();
  check_patterns(world, *body);
  if (world.context().fault_count() != faults) return nullptr;
  check_unsafety(world, *body);
  return body;
}

}  // namespace

bool owns_body(const Def& def) {
  switch (def.kind) {
    case DefKind::kFunction: {
      const auto& function = std::get<ast::Function>(def.item->node);
      return function.body != nullptr || function.deferred_body.first != nullptr;
    }
    case DefKind::kConst:
      return std::get<ast::Const>(def.item->node).value != nullptr;
    case DefKind::kStatic:
      return std::get<ast::Static>(def.item->node).value != nullptr;
    default:
      return def.kind == DefKind::kFieldDefault ||
             (def.kind == DefKind::kAnonConst && ast::hole_in(*def.expr) == nullptr);
  }
}

const typed::Body* typed_body(World& world, const Def& owner) {
  if (owner.typed_body != nullptr) return owner.typed_body;
  const auto [entry, is_new] = world.scratch<BodiesInProgress>().bodies.try_emplace(&owner);
  BodiesInProgress::Attempt& attempt = entry->second;
  if (attempt.gap) unsupported(attempt.gap->span, attempt.gap->construct);
  if (attempt.is_over) return nullptr;
  if (!is_new) unsupported(owner.span, "a body whose types depend on the body itself");
  try {
    owner.typed_body = type_and_check(world, owner);
    if (owner.typed_body != nullptr && !check_opaque_recursion(world, *owner.typed_body)) {
      owner.typed_body = nullptr;
    }
  } catch (const Unsupported& gap) {
    attempt.gap = gap;
    owner.typed_body = nullptr;
    throw;
  }
  attempt.is_over = true;
  return owner.typed_body;
}

void set_closure_kind(World& world, const Def& closure, ClosureKind kind) {
  world.kept<ClosureKinds>().of[&closure] = kind;
}

std::optional<ClosureKind> closure_kind(World& world, const Def& closure) {
  const auto& kinds = world.kept<ClosureKinds>().of;
  const auto found = kinds.find(&closure);
  return found != kinds.end() ? std::optional(found->second) : std::nullopt;
}

void set_coroutine_witness(World& world, const Def& coroutine, Ty types) {
  world.scratch<CoroutineWitnesses>().of[&coroutine] = types;
}

Ty coroutine_witness(World& world, const Def& coroutine) {
  return world.scratch<CoroutineWitnesses>().of[&coroutine];
}

Ty hidden_type(World& world, const Def& opaque) {
  const Def* function = &opaque;
  while (function->kind != DefKind::kFunction) function = function->parent;
  // A trait's required method has no body. It is asked for only if an impl wrongly lacks it.
  const typed::Body* body = owns_body(*function) ? typed_body(world, *function) : nullptr;
  if (body == nullptr) return common(world).error;
  for (const auto& [def, type] : body->hidden_types) {
    if (def == &opaque) return type;
  }
  unsupported(opaque.span, "an `impl Trait` to which the body gives no type");
}

}  // namespace fieldspec::types
