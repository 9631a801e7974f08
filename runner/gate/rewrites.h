// Judging a tool that turns a program into another, such as a formatter or a lint's automatic fix.
#pragma once

#include "oracle/oracle.h"
#include "reports/record.h"
#include "runner/cases/case.h"

namespace fieldspec {

// The oracle must find the same verdict and output in each text that the tool wrote. The first in
// which it does not is left in `observed.rewritten`.
Result judge_rewrites(const Case& subject, const Expectation& expected, Observation& observed,
                      Oracle& oracle);

}  // namespace fieldspec
