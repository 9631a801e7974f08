// The ways in which what a case says differs from what the oracle says.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "runner/cases/case.h"

namespace fieldspec {

struct Mismatch {
  std::string message;
  int line = 1;
};

// The case held against one judgement of its program.
struct CaseComparison {
  std::vector<Mismatch> mismatches = {};  // If there are any, the case is bad.
  int lints_set_aside = 0;
  std::vector<int> further_error_lines = {};  // See `Expectation`.
  // How many things the case says of a compiler that the judgement lacks, excusable or not.
  std::size_t unmet_demands = 0;
};

CaseComparison compare_case(const Case& subject, const Judgement& judgement);

// "file:line:column".
std::string place_of(const Diagnostic& diagnostic);

}  // namespace fieldspec
