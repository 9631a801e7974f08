// What the proof of a goal demands of lifetimes, worked out once for all choices of them.
//
// The borrow checker gives a type new lifetimes at each use, so in a chain of adaptors it would
// prove each one again for every adaptor after it. But the proof is the same each time, and only
// its demands need to be repeated.
#pragma once

#include "oracle/types/inference/inference.h"

namespace fieldspec::types {

// Tells the inference's sink what `term`, a kImplements or a kProjection, demands. Returns the
// projection's value, or the goal. Null, with nothing told, if the term must be solved step by
// step.
Ty replay_demands(Inference& inference, Ty term, const Obligation& cause);

}  // namespace fieldspec::types
