// Which crate may write an impl.
#pragma once

#include "oracle/base/crate.h"
#include "oracle/types/ty.h"

namespace fieldspec::types {

struct OrphanCheck {
  bool has_local_type = false;
  Ty uncovered = nullptr;  // A parameter that comes first, with no type of any crate around it.

  [[nodiscard]] bool passes() const { return has_local_type && uncovered == nullptr; }
};

// Whether the types of a kImplements let `crate` implement another crate's trait for them.
OrphanCheck check_orphan(Predicate trait_ref, const Crate& crate);

// Whether no crate but `crate` could ever add an impl for the goal.
bool is_knowable(Predicate goal, const Crate& crate);

}  // namespace fieldspec::types
