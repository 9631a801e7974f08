// A private type stays in its module, even where an alias or inference brings it elsewhere.
#pragma once

#include "oracle/base/span.h"
#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

// Reports a type or trait in `type` that `place` cannot see. False if there is one.
bool check_type_privacy(World& world, Ty type, const Def& place, Span span);

}  // namespace fieldspec::types
