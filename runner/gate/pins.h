// Which rules a case pins: those that a compiler could not break and still meet what the case
// demands of it.
#pragma once

#include <string>
#include <vector>

#include "runner/gate/mutants.h"

namespace fieldspec {

bool pins(const std::string& rule, Mutants& mutants);

// The spec under which the case's demands hold. A test that expects rustc to depart from a rule
// does not hold a compiler to that rule.
Spec spec_demanded(const Case& subject, const CaseRecord& record);

// Of the rules that the record says were applied. It takes a check for each.
std::vector<std::string> pinned_rules(const Case& subject, const CaseRecord& record,
                                      Oracle& oracle);

}  // namespace fieldspec
