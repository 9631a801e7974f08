#include "runner/gate/mutants.h"

#include <algorithm>

#include "runner/gate/expectation.h"
#include "runner/gate/judge.h"

namespace fieldspec {

Mutants::Mutants(const Case& subject, const Spec& spec, Oracle& oracle)
    : subject_(subject),
      bare_{.id = subject.id, .program = subject.program, .spec = spec},
      options_(check_options(subject)),
      oracle_(oracle) {
  options_.spec = spec;
}

const Judgement& Mutants::usual() {
  if (!usual_) usual_ = judge_program(subject_, options_, oracle_);
  return *usual_;
}

const Judgement& Mutants::without(const std::string& rule) {
  if (const auto known = judgements_.find(rule); known != judgements_.end()) return known->second;
  CheckOptions options = options_;
  options.disabled_rules = {rule};
  try {
    return judgements_[rule] = judge_program(subject_, options, oracle_);
  } catch (const LimitError&) {
    // With the rule the program stayed within the limits, so without it the run ends otherwise.
    return judgements_[rule] = {.verdict = Verdict::kAccept, .output = "", .exit_code = -1};
  }
}

bool Mutants::catches(const std::string& rule, const Sight& sight) {
  const Judgement& mutant = without(rule);
  if (mutant.verdict == Verdict::kUnsupported) return false;
  const Expectation expected = expectation_of(subject_, usual());
  const Observation observed = observation_of(mutant, subject_, expected, sight);
  // The mutant stopped at a new error which the tool would not meet, so it says nothing of the
  // rest.
  if (mutant.verdict == Verdict::kReject && observed.kind == Observation::Kind::kAccepted &&
      std::ranges::count(usual().diagnostics, rule, &Diagnostic::rule) == 0) {
    return false;
  }
  return !passes(observed, expected, sight) &&
         passes(observation_of(usual(), subject_, expected, sight), expected, sight);
}

bool Mutants::explains(const std::string& rule, const Sight& sight, const Observation& observed) {
  const Judgement& mutant = without(rule);
  // An open question would excuse any rejection, for whatever reason.
  if (mutant.verdict == Verdict::kUnspecified) return observed.kind == Observation::Kind::kAccepted;
  return mutant.verdict != Verdict::kUnsupported &&
         passes(observed, expectation_of(bare_, mutant), sight);
}

bool Mutants::passes(const Observation& observed, const Expectation& expected, const Sight& sight) {
  return judge(bare_, expected, plain_profile(sight), observed).outcome == Outcome::kPass;
}

std::vector<std::string> rules_to_score(const CaseRecord& record) {
  std::vector<std::string> rules;
  for (const RuleUse& use : record.rules) {
    if (find_rule(use.rule)->spec() != all_proposals().front()->name ||
        std::ranges::count(record.subjects, use.rule) > 0) {
      rules.push_back(use.rule);
    }
  }
  return rules;
}

}  // namespace fieldspec
