// Rustc passes on a shared reference `x` as `&*x`, unless the type that is wanted names the very
// lifetime that the type of `x` does. The difference shows only in what a closure captures.
//
// Inference does not see lifetimes. So a coercion in a closure always adds the `&*`, and this takes
// it out again where the written types show that rustc adds none.
#pragma once

#include "oracle/types/inference/inference.h"
#include "oracle/types/typed.h"

namespace fieldspec::types {

// Records the type that is written after a pattern, which may be null.
void note_written_type(const typed::Pattern& pattern, Ty written);

void remove_needless_reborrows(Inference& inference, const Def& owner, typed::Closure& closure);

}  // namespace fieldspec::types
