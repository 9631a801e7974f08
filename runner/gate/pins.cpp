#include "runner/gate/pins.h"

#include <algorithm>

#include "runner/gate/expectation.h"
#include "runner/gate/mismatches.h"

namespace fieldspec {
namespace {

// The oracle completes a case that says little, but another harness would not. So a test of rustc's
// demands only what it says, and a case that is to be rejected only the errors that it annotates.
bool speaks_for_itself(const Case& subject) {
  return subject.dialect == Dialect::kRustc ||
         (subject.mode && Expectation{*subject.mode}.is_rejection());
}

// Whether the mutant fails something that the case itself says, and that the oracle meets.
bool belies_case(const std::string& rule, Mutants& mutants) {
  const CaseComparison usual = compare_case(mutants.subject(), mutants.usual());
  const CaseComparison mutant = compare_case(mutants.subject(), mutants.without(rule));
  return mutant.unmet_demands > usual.unmet_demands;
}

}  // namespace

bool pins(const std::string& rule, Mutants& mutants) {
  // No compiler can break a rule that leaves a question open. The case holds the oracle to it.
  if (mutants.usual().verdict == Verdict::kUnspecified) {
    const Verdict verdict = mutants.without(rule).verdict;
    return verdict == Verdict::kAccept &&
           std::ranges::count(mutants.usual().diagnostics, rule, &Diagnostic::rule) > 0 &&
           mutants.subject().dialect != Dialect::kRustc;
  }
  return mutants.catches(rule, Sight()) &&
         (!speaks_for_itself(mutants.subject()) || belies_case(rule, mutants));
}

Spec spec_demanded(const Case& subject, const CaseRecord& record) {
  return record.departure ? with_quirks(subject.spec).value_or(subject.spec) : subject.spec;
}

// A rule that the oracle never consulted cannot change its answer, so only those applied are tried.
std::vector<std::string> pinned_rules(const Case& subject, const CaseRecord& record,
                                      Oracle& oracle) {
  Mutants mutants(subject, spec_demanded(subject, record), oracle);
  std::vector<std::string> rules;
  for (const RuleUse& use : record.rules) {
    if (pins(use.rule, mutants)) rules.push_back(use.rule);
  }
  return rules;
}

}  // namespace fieldspec
