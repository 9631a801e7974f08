// Which rule an implementation has failed to follow.
#pragma once

#include <string>
#include <vector>

#include "runner/gate/judge.h"

namespace fieldspec {

// The rules without which the oracle would do as the implementation did. Empty if the failure is
// best charged to the case's subjects.
std::vector<std::string> rules_at_fault(const Case& subject, const CaseRecord& record,
                                        const Profile& profile, const Result& result,
                                        Oracle& oracle);

}  // namespace fieldspec
