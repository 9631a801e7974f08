// Holds one implementation against the oracle, and says when two disagreements are the same.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "runner/gate/examine.h"

namespace fieldspec::search {

struct Disagreement {
  Case subject;
  Expectation expected;
  Result result;
  // The outcome, with the rule that was missed or the error that was not called for.
  std::string cause;
};

// The expected error that a tool is charged with missing. Null if none is expected.
const Diagnostic* error_at_fault(const Expectation& expected, const Result& result);

// `rustc` where that claims the spec, and otherwise `lowered`.
std::string default_implementation(const Spec& spec);

class Arbiter {
 public:
  // `implementations` holds exactly one.
  Arbiter(Implementations implementations, const ExamOptions& options);

  [[nodiscard]] const Implementation& implementation() const { return *implementations_.front(); }

  // In batches. A disagreement is confirmed alone. Throws Interrupted if it is stopped.
  std::vector<CaseRecord> examine(std::span<const Case> cases);

  static std::optional<Disagreement> disagreement_in(const Case& subject, const CaseRecord& record);

  // The quirks with which the oracle predicts what was seen. Empty if they do not explain it.
  std::vector<std::string> explaining_quirks(const Disagreement& disagreement);

  // The disagreement over `candidate`, if it is the same as the one over its larger original.
  std::optional<Disagreement> recurrence(const Disagreement& original, const Case& candidate);

 private:
  bool predicts(const Case& subject, const Observation& observed,
                const std::vector<std::string>& disabled, CaseRecord* record = nullptr);

  Implementations implementations_;
  ExamOptions options_;
  Examiner examiner_;
  Oracle oracle_;
};

}  // namespace fieldspec::search
