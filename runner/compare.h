// One program under every proposal.
#pragma once

#include <span>
#include <vector>

#include "oracle/oracle.h"
#include "reports/comparison.h"

namespace fieldspec {

// Under `stable` and each proposal (an overlay is none), then under each of `more` that is not
// among those. Throws InputError.
Comparison compare(Oracle& oracle, const Program& program, std::span<const Spec> more = {});

}  // namespace fieldspec
