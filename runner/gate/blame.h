// Which rule an implementation has failed to follow, when it mistreats a valid program.
#pragma once

#include <string>
#include <vector>

#include "runner/gate/judge.h"

namespace fieldspec {

// Those of the case's subjects without which the oracle would do as the implementation did. Empty
// if there is no such rule, or no need to choose.
std::vector<std::string> rules_at_fault(const Case& subject, const CaseRecord& record,
                                        const Profile& profile, const Result& result,
                                        Oracle& oracle);

}  // namespace fieldspec
