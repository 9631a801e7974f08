// What a value of a type may hold: something to drop, a cell, or nothing at all.
#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "oracle/base/crate.h"
#include "oracle/base/limits.h"
#include "oracle/base/world.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/ast.h"
#include "oracle/types/env.h"
#include "oracle/types/from_bodies.h"
#include "oracle/types/impls.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

enum class Visit : std::uint8_t { kFound, kSkip, kEnter };

// Whether `look` finds something among the types that are stored within `root`.
template <class Judge>
bool stores(World& world, const ParamEnv& env, Ty root, const Judge& look) {
  std::vector<Ty> work{root};
  std::unordered_set<Ty> seen{root};
  const auto add = [&](Ty type) {
    if (!type->is_primitive() && seen.insert(type).second) work.push_back(type);
  };
  while (!work.empty()) {
    const Ty type = work.back();
    work.pop_back();
    const Visit verdict = look(type);
    if (verdict == Visit::kFound) return true;
    if (verdict == Visit::kSkip) continue;
    enforce(kTypeSizeLimit, seen.size(), {});
    if (type->is(TyKind::kTuple)) std::ranges::for_each(type->args, add);
    if (type->is(TyKind::kArray) || type->is(TyKind::kSlice)) add(type->args[0]);
    if (type->is(TyKind::kClosure)) add(type->args.back());
    if (!type->is(TyKind::kAdt)) continue;
    for (const Def* variant : type->def->variants) {
      for (const Def* field : variant->fields) add(field_type(world, env, *field, type->args));
    }
  }
  return false;
}

bool is_unknown(Ty type) {
  return type->is(TyKind::kParam) || type->is(TyKind::kProjection) || type->is(TyKind::kOpaque) ||
         type->is(TyKind::kDyn) || type->is(TyKind::kVar);
}

struct NeedsDropCache {
  std::unordered_map<Ty, bool> known;
};

bool is_foreign_non_exhaustive(const Def& def, const Def* place) {
  return place != nullptr && def.crate != place->crate && def.attributes != nullptr &&
         ast::find_attribute(*def.attributes, "non_exhaustive") != nullptr;
}

}  // namespace

bool holds_by_value(World& world, const ParamEnv& env, Ty type, TermCallback<bool> test) {
  return stores(world, env, type, [&](Ty part) {
    if (test(part)) return Visit::kFound;
    return part->is(TyKind::kAdt) && part->def->lang == "box" ? Visit::kSkip : Visit::kEnter;
  });
}

bool has_destructor(World& world, Ty type) {
  return type->is(TyKind::kAdt) && destructor_of(world, *type->def) != nullptr;
}

bool needs_drop(World& world, const ParamEnv& env, Ty type) {
  if (type->is_primitive() || type->is(TyKind::kRef)) return false;
  const auto look = [&](Ty part) {
    if (is_unknown(part)) {
      return part->is(TyKind::kVar) || !is_copy(world, env, part) ? Visit::kFound : Visit::kSkip;
    }
    if (part->is(TyKind::kArray) && part->args[1] == make_const(world, 0)) return Visit::kSkip;
    if (part->is(TyKind::kClosure) && is_coroutine(*part->def)) {
      const Ty witness = coroutine_witness(world, *part->def);
      const bool holds_future = witness == nullptr || witness->has(Term::kClosures);
      if (holds_future ||
          needs_drop(world, env,
                     normalise_erased(world, env, substitute(world, witness, part->args))))
        return Visit::kFound;
    }
    if (!part->is(TyKind::kAdt)) return Visit::kEnter;
    if (part->def->lang == "box" || has_destructor(world, part)) return Visit::kFound;
    const bool is_inert = part->def->lang == "manually_drop" || part->def->kind == DefKind::kUnion;
    return is_inert ? Visit::kSkip : Visit::kEnter;
  };
  if (type->has(Term::kParams) || type->has(Term::kOpaques) || type->has(Term::kVars)) {
    return stores(world, env, type, look);
  }
  auto& known =
      (type->has(Term::kUserDefs) ? world.scratch<NeedsDropCache>() : world.kept<NeedsDropCache>())
          .known;
  if (const auto found = known.find(type); found != known.end()) return found->second;
  return known[type] = stores(world, env, type, look);
}

bool is_freeze(World& world, const ParamEnv& env, Ty type) {
  return !stores(world, env, type, [&](Ty part) {
    if (part->is(TyKind::kOpaque)) {
      const Ty hidden = substitute(world, hidden_type(world, *part->def), part->args);
      world.guard_stack(part->def->span);
      return is_freeze(world, env, hidden) ? Visit::kSkip : Visit::kFound;
    }
    const bool is_cell = part->is(TyKind::kAdt) && part->def->lang == "unsafe_cell";
    return is_cell || is_unknown(part) ? Visit::kFound : Visit::kEnter;
  });
}

bool is_variant_uninhabited(World& world, const ParamEnv& env, const Def& variant, Args args,
                            const Def* place) {
  world.guard_stack(variant.span);
  return std::ranges::any_of(variant.fields, [&](const Def* field) {
    const Ty declared = type_of(world, *field);
    if (declared->kind < TyKind::kNever || declared->is(TyKind::kRef)) return false;
    return (place == nullptr || resolve::is_visible(*field, *place)) &&
           is_uninhabited(world, env, field_type(world, env, *field, args), place);
  });
}

bool is_uninhabited(World& world, const ParamEnv& env, Ty type, const Def* place) {
  const auto is_empty = [&](Ty part) { return is_uninhabited(world, env, part, place); };
  switch (type->kind) {
    case TyKind::kNever:
      return true;
    case TyKind::kTuple:
      return std::ranges::any_of(type->args, is_empty);
    case TyKind::kArray:
      return type->args[1]->is(TyKind::kConstValue) && type->args[1]->value > 0 &&
             is_empty(type->args[0]);
    case TyKind::kAdt:
      if (type->def->kind == DefKind::kUnion) return false;
      if (type->def->kind == DefKind::kEnum && is_foreign_non_exhaustive(*type->def, place))
        return false;
      return std::ranges::all_of(type->def->variants, [&](const Def* variant) {
        return is_variant_uninhabited(world, env, *variant, type->args, place);
      });
    default:
      return false;
  }
}

}  // namespace fieldspec::types
