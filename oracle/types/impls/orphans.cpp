// The orphan rule.
#include "oracle/types/impls/orphans.h"

#include <algorithm>

#include "oracle/types/inference/inference.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {
namespace {

// References and boxes belong to whoever owns what they point at.
Ty without_fundamental_wrappers(Ty type) {
  while (type->is(TyKind::kRef) || (type->is(TyKind::kAdt) && is_fundamental(*type->def))) {
    type = type->args.back();
  }
  return type;
}

bool is_open_type(Ty type) {
  if (type->is(TyKind::kVar)) return var_kind_of(type) == VarKind::kGeneral;
  if (type->is(TyKind::kProjection)) return type->has(Term::kParams) || type->has(Term::kVars);
  return type->is(TyKind::kParam) && type->def->kind != DefKind::kConstParam;
}

bool is_local(Ty type, const Crate& crate) {
  if (type->is(TyKind::kDyn)) {
    return principal_of(type) != nullptr && principal_of(type)->def->crate == &crate;
  }
  return type->is(TyKind::kError) || (type->is(TyKind::kAdt) && type->def->crate == &crate);
}

}  // namespace

OrphanCheck check_orphan(Predicate trait_ref, const Crate& crate) {
  OrphanCheck check;
  for (const Ty arg : trait_ref->args) {
    const Ty type = without_fundamental_wrappers(arg);
    check.has_local_type = is_local(type, crate);
    if (check.has_local_type) break;
    if (check.uncovered == nullptr && is_open_type(type)) check.uncovered = type;
  }
  return check;
}

bool is_knowable(Predicate goal, const Crate& crate) {
  const bool is_open_downstream = std::ranges::any_of(
      goal->args, [](Ty arg) { return is_open_type(without_fundamental_wrappers(arg)); });
  if (is_open_downstream) return false;
  return goal->def->crate == &crate || is_fundamental(*goal->def) ||
         check_orphan(goal, crate).passes();
}

}  // namespace fieldspec::types
