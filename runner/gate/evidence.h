// A pass is evidence: a result counts for a rule only if breaking that rule would have changed what
// was observed of that tool.
#pragma once

#include <span>

#include "oracle/oracle.h"
#include "runner/cases/case.h"
#include "runner/gate/cache.h"

namespace fieldspec {

// Sets the record's `pins`, and the `evidence` of each result. `profiles` are those of the results.
// It takes a check for each rule, and the answers are kept in the cache for as long as this build
// of fieldspec lasts.
void weigh_results(const Case& subject, std::span<const Profile> profiles, CaseRecord& record,
                   const Cache& cache, Oracle& oracle);

// A tool with no error codes may reject a program for any reason. If it also rejects every valid
// program in which a rule is met, its rejections are no evidence for that rule.
void discount_blind_rejections(std::span<const Profile> profiles, std::span<CaseRecord> records);

}  // namespace fieldspec
