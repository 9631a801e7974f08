// One program under every proposal.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "oracle/oracle.h"
#include "reports/comparison.h"

namespace fieldspec {

ComparisonRow compare_row(Oracle& oracle, const Program& program, const Spec& spec);

// Under `stable` and each proposal (an overlay is none), then under each of `more` that is not
// among those. Throws InputError.
Comparison compare(Oracle& oracle, const Program& program, std::span<const Spec> more = {});

// The specs under which a program that `spec` rejects is valid: other proposals, `spec` joined with
// one more, and `spec` without rustc's quirks. Future possibilities are left out.
std::vector<std::string> specs_that_accept(Oracle& oracle, const Program& program,
                                           const Spec& spec);

}  // namespace fieldspec
