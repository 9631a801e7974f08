// Counts and sentences that several renderings of a run share.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "reports/record.h"

namespace fieldspec {

struct Tally {
  int passed = 0;
  int skipped = 0;
  int known = 0;
  int failed = 0;
  int changed = 0;
  int fixed = 0;
  int errors = 0;

  void add(Status status);

  // The score is `conforming` out of `judged`. A baseline does not change it.
  [[nodiscard]] int conforming() const { return passed + fixed; }
  [[nodiscard]] int judged() const { return conforming() + known + failed + changed; }
  [[nodiscard]] int against_gate() const { return failed + changed + fixed + errors; }
};

Tally tally(const RunRecord& run, std::size_t implementation);
Tally tally(const RunRecord& run);

// The rules that the result counts for or against.
inline const std::vector<std::string>& charged_rules(const CaseRecord& record,
                                                     const Result& result) {
  return result.at_fault.empty() ? record.subjects : result.at_fault;
}

// The rules that the case pins, or, in a record that does not say, those that it is about.
inline const std::vector<std::string>& scored_rules(const CaseRecord& record) {
  return record.pins ? *record.pins : record.subjects;
}

// Whether no implementation was given the case.
bool is_skipped_by_all(const CaseRecord& record);

// For each rule, one tally for each implementation.
using RuleTallies = std::map<std::string, std::vector<Tally>>;

// Over the cases that pin the rule. A failure counts only against the rules that it is charged to.
RuleTallies tally_by_rule(const RunRecord& run);
// Over the cases that are about the rule, which includes those in which it merely holds.
RuleTallies tally_by_subject(const RunRecord& run);

// How many results came from the cache.
int count_cached(const RunRecord& run, std::size_t implementation);
int count_cached(const RunRecord& run);

// A sentence for each implementation that skipped more cases than `max_skips` allows.
std::vector<std::string> excess_skips(const RunRecord& run);

// The record's notes, and what else every report must say: why the cache was off, and the like.
std::vector<std::string> all_notes(const RunRecord& run);

bool gate_holds(const RunRecord& run);

// Whether the implementations that were judged on the case came to different outcomes.
bool implementations_differ(const CaseRecord& record);

// The start of a program's output, on one line and in quotes.
std::string quote(std::string_view text);

// "false-error (E0080)".
std::string with_seen(Outcome outcome, std::string_view seen);

// One line each: "rejected at line 7 (rfc3681.rest.privacy, E0451)", "accepted".
std::string describe(const Expectation& expected);
std::string describe(const Observation& observed);

// "new failure: missed-error", "known failure: crash", and so on.
std::string headline(const Result& result);

// The line of the case's file on which a failure is best shown: that of a false error, or else the
// case's own.
int failing_line(const CaseRecord& record, const Result& result);

// Several lines: the rules, what was expected, what happened, the reason and how to repeat it.
std::string explain(const CaseRecord& record, const Result& result);

}  // namespace fieldspec
