// The first two parties: what a case says, held against what the oracle says.
#pragma once

#include <string>
#include <vector>

#include "oracle/oracle.h"
#include "reports/record.h"
#include "runner/cases/case.h"

namespace fieldspec {

// How the oracle is asked about the case: only one that may have output is run.
CheckOptions check_options(const Case& subject);

// The oracle's judgement of the case's program, as far as the case would have it built.
Judgement judge_program(const Case& subject, const CheckOptions& options, Oracle& oracle);

// What a tool must do if that judgement is right. It may not be `unsupported`.
Expectation expectation_of(const Case& subject, const Judgement& judgement);

struct Assessment {
  CaseRecord record;  // With no results yet.
  // What stands for every implementation if the record has no expectation: a bad case, or a skip.
  // Otherwise the oracle's own result: a pass, or the departure that the case expects.
  Result result = {};
};

Assessment assess(const Case& subject, Oracle& oracle,
                  const std::vector<std::string>& disabled_rules = {});

// The record of a case that the oracle has not seen.
CaseRecord blank_record(const Case& subject);

// The spec joined with `rustc-quirks`. Absent if it has those already, or cannot have them.
std::optional<Spec> with_quirks(const Spec& spec);
Spec without_quirks(const Spec& spec);

// The failure, as one that the case itself expects.
Result as_known(Result result, const ExpectedDeparture& known);

}  // namespace fieldspec
