// The oracle with one rule switched off is a mutant: a model of a tool that breaks just that rule.
// Pins, evidence and blame all come from putting mutants to the same judge as real tools.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "oracle/oracle.h"
#include "runner/gate/sight.h"

namespace fieldspec {

// The mutants of one case. Each is asked once, and only when it is needed.
class Mutants {
 public:
  Mutants(const Case& subject, const Spec& spec, Oracle& oracle);

  [[nodiscard]] const Case& subject() const { return subject_; }
  const Judgement& usual();
  const Judgement& without(const std::string& rule);

  // Whether the case would fail a tool of this sight that broke just this rule.
  bool catches(const std::string& rule, const Sight& sight);

  // Whether a tool of this sight that broke just this rule could have done what was observed.
  bool explains(const std::string& rule, const Sight& sight, const Observation& observed);

 private:
  bool passes(const Observation& observed, const Expectation& expected, const Sight& sight);

  const Case& subject_;
  Case bare_;  // With no demand on wording, which the oracle does not predict.
  CheckOptions options_;
  Oracle& oracle_;
  std::optional<Judgement> usual_;
  std::map<std::string, Judgement> judgements_;
};

// Those of the rules applied to the case that a tool is scored on: each of a proposal, and of
// stable Rust's many only those that the case is about.
std::vector<std::string> rules_to_score(const CaseRecord& record);

}  // namespace fieldspec
