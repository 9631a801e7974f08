// The third party: what an implementation did, held against what was expected.
#pragma once

#include <string>

#include "oracle/oracle.h"
#include "reports/record.h"
#include "runner/cases/case.h"
#include "runner/implementations/implementation.h"

namespace fieldspec {

// The result, before any baseline. What a rewriter wrote is left to rewrites.h.
Result judge(const Case& subject, const Expectation& expected, const Profile& profile,
             Observation observed);

Result skipped(std::string reason);
// A skip of a case that needs a spec or a depth which the implementation does not claim.
Result out_of_scope(std::string reason);
Result departure(Outcome outcome, std::string detail, std::string seen = "");

// Whether the tool's error is the one that the diagnostic demands.
bool reports(const ObservedError& error, const Diagnostic& diagnostic, const Profile& profile);

// Whether the line is one of those of the construct that breaks the rule.
bool lies_on(int line, const Diagnostic& diagnostic);

}  // namespace fieldspec
