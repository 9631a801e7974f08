// Which rules a case pins: those without which the oracle would answer otherwise.
#pragma once

#include <string>
#include <vector>

#include "oracle/oracle.h"
#include "runner/cases/case.h"
#include "runner/gate/cache.h"

namespace fieldspec {

// Of the rules that the record says were applied. It takes a check for each.
std::vector<std::string> pinned_rules(const Case& subject, const CaseRecord& record,
                                      Oracle& oracle);

// The same, but of stable Rust's rules only those that the case is about, which takes far fewer
// checks. The answer is kept in the cache for as long as this build of fieldspec lasts.
std::vector<std::string> pinned_rules_to_score(const Case& subject, const CaseRecord& record,
                                               const Cache& cache, Oracle& oracle);

}  // namespace fieldspec
