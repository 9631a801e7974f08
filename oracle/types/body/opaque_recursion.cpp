#include "oracle/types/body/opaque_recursion.h"

#include <algorithm>
#include <unordered_set>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/resolve/def.h"
#include "oracle/specs/stable.h"
#include "oracle/types/from_bodies.h"
#include "oracle/types/terms.h"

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

}  // namespace

bool check_opaque_recursion(World& world, const typed::Body& body) {
  return std::ranges::none_of(body.hidden_types, [&](const std::pair<const Def*, Ty>& entry) {
    if (!expands_to_itself(world, *entry.first, entry.second)) return false;
    world.context().fail(stable::kTypeAgreement, entry.first->span, "E0720",
                         "this `impl Trait` would have to contain itself");
    return true;
  });
}

}  // namespace fieldspec::types
