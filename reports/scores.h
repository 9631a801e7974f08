// What a run says of each implementation, as a whole and rule by rule.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "reports/record.h"

namespace fieldspec {

struct Score {
  int conforming = 0;
  int judged = 0;

  void add(bool conforms);
  [[nodiscard]] std::string text() const;  // "3/4", or "-" if nothing was judged.
};

struct Tally {
  int passed = 0;
  int skipped = 0;
  int known = 0;
  int failed = 0;
  int changed = 0;
  int fixed = 0;
  int errors = 0;
  Score score = {};  // On what the proposals demand. A baseline does not change it.

  void add(const Result& result);

  [[nodiscard]] int conforming() const { return score.conforming; }
  [[nodiscard]] int judged() const { return score.judged; }
  [[nodiscard]] int against_gate() const { return failed + changed + fixed + errors; }
  [[nodiscard]] int total() const { return passed + skipped + known + against_gate(); }
};

Tally tally(const RunRecord& run, std::size_t implementation);
Tally tally(const RunRecord& run);

// Whether the outcome fails only a check that no proposal demands.
bool is_beyond_demands(Outcome outcome);

// The parts of an implementation's score, and what is scored apart from it.
struct Breakdown {
  Score valid;                   // The programs that it must accept, at its depth.
  Score invalid;                 // Those that it must reject.
  std::optional<int> unchanged;  // Of a rewriter: the programs that it left as they were.
  Score formats;
  Score construct;
  int not_the_feature = 0;
};

Breakdown breakdown(const RunRecord& run, std::size_t implementation);

// A phrase for each part after `invalid` that applies: "12 left unchanged", "construct 3/9".
std::vector<std::string> scored_apart(const Breakdown& parts);

// The rules that a failure is charged to.
inline const std::vector<std::string>& charged_rules(const CaseRecord& record,
                                                     const Result& result) {
  return result.at_fault.empty() ? record.subjects : result.at_fault;
}

// The rules that the case pins, or, in a record that does not say, those that it is about.
inline const std::vector<std::string>& scored_rules(const CaseRecord& record) {
  return record.pins ? *record.pins : record.subjects;
}

// The rules in whose score the result counts: those that it is evidence for, and of a failure only
// those among them that it is charged to.
std::vector<std::string> counted_rules(const CaseRecord& record, const Result& result);

// Whether no implementation was given the case.
bool is_skipped_by_all(const CaseRecord& record);

// For each rule, one tally for each implementation.
using RuleTallies = std::map<std::string, std::vector<Tally>>;

// Over the results that count for the rule. A rule that some case pins has a row even if none does.
RuleTallies tally_by_rule(const RunRecord& run);
// Over the cases that are about the rule, which includes those in which it merely holds.
RuleTallies tally_by_subject(const RunRecord& run);

}  // namespace fieldspec
