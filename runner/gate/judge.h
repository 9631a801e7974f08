// The third party: what an implementation did, held against what was expected.
#pragma once

#include <string>
#include <string_view>

#include "oracle/oracle.h"
#include "reports/record.h"
#include "runner/cases/case.h"
#include "runner/implementations/implementation.h"

namespace fieldspec {

// The result, before any baseline. The oracle is asked about what a formatter wrote.
Result judge(const Case& subject, const Expectation& expected, const Profile& profile,
             Observation observed, Oracle& oracle);

Result skipped(std::string reason);
Result departure(Outcome outcome, std::string detail, std::string seen = "");

// Whether the line is one of those of the construct that breaks the rule.
bool lies_on(int line, const Diagnostic& diagnostic);

// "line 2 is "b", not "a"", of two texts that differ.
std::string first_difference(std::string_view expected, std::string_view actual);

}  // namespace fieldspec
