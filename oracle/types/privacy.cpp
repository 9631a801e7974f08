#include "oracle/types/privacy.h"

#include "oracle/base/context.h"
#include "oracle/base/world.h"
#include "oracle/resolve/resolve.h"
#include "oracle/specs/stable.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {

bool check_type_privacy(World& world, Ty type, const Def& place, Span span) {
  return !type->has(Term::kUserDefs) || !any_part(type, [&](Ty part) {
    const bool is_named = part->is(TyKind::kAdt) || part->is(TyKind::kDynBound);
    if (!is_named || part->def->crate == world.std_crate || resolve::is_visible(*part->def, place))
      return false;
    world.context().fail(stable::kNamePrivacy, span, {},
                         fmt::format("the type `{}` is private", part->def->name));
    return true;
  });
}

}  // namespace fieldspec::types
