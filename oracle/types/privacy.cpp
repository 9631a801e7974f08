#include "oracle/types/privacy.h"

#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/stable.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

bool check_visible(World& world, const Def& def, const Def& place, Span span) {
  if (def.crate == world.std_crate || resolve::is_visible(def, place)) return true;
  world.context().fail(stable::kNamePrivacy, span, {}, "the {} `{}` is private",
                       def.kind == DefKind::kTrait ? "trait" : "type", def.name);
  return false;
}

// An opaque type shows its bounds, and nothing of the type that it hides.
bool check_bounds(World& world, const Def& opaque, const Def& place, Span span) {
  return std::ranges::all_of(item_bounds_of(world, opaque), [&](const Clause& clause) {
    const Predicate bound = clause.predicate;
    return (!bound->is(TyKind::kImplements) || check_visible(world, *bound->def, place, span)) &&
           std::ranges::all_of(bound->args.subspan(1), [&](Ty argument) {
             return mentions(argument, bound->args[0]) ||
                    check_type_privacy(world, argument, place, span);
           });
  });
}

}  // namespace

bool check_type_privacy(World& world, Ty type, const Def& place, Span span) {
  return !type->has(Term::kUserDefs) || !any_part(type, [&](Ty part) {
    if (part->is(TyKind::kOpaque)) return !check_bounds(world, *part->def, place, span);
    const bool is_named = part->is(TyKind::kAdt) || part->is(TyKind::kDynBound);
    return is_named && !check_visible(world, *part->def, place, span);
  });
}

}  // namespace fieldspec::types
