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

// If nothing has stated the edition of a rejected program, and another edition would not have its
// first error, gives that error help which says so.
void add_edition_help(Judgement& judgement, Oracle& oracle, const Program& program,
                      const Spec& spec);

// The specs under which a program that `spec` rejects is valid: other proposals, `spec` joined with
// one more, and `spec` without rustc's quirks. Future possibilities are left out.
std::vector<std::string> specs_that_accept(Oracle& oracle, const Program& program,
                                           const Spec& spec);

}  // namespace fieldspec
