// What an exported test is for.
#pragma once

#include <string>
#include <vector>

#include "oracle/oracle.h"
#include "reports/record.h"
#include "runner/cases/case.h"

namespace fieldspec {

// The rules that the case breaks, leaves open or names. For any other case they are those that it
// pins, less the ones that every use of a default pins.
std::vector<std::string> rules_it_is_about(const Case& subject, const CaseRecord& record,
                                           Oracle& oracle);

struct Purpose {
  std::vector<const Rule*> rules = {};   // Of a known bug, those that rustc breaks.
  std::vector<std::string> issues = {};  // Of a known bug, as `//@ known-bug` names them.
};

// Comment lines that name and state the rules.
std::string rules_comment(const Purpose& purpose);

// Comment lines that say what the RFC demands of the program, and what rustc does with it.
std::string known_bug_comment(const Purpose& purpose, const Expectation& expected,
                              const Result& result);

// The text as `//` lines within 100 columns.
std::string as_comment(std::string_view text);

}  // namespace fieldspec
