#include "runner/gate/blame.h"

#include <algorithm>

#include "runner/gate/mutants.h"

namespace fieldspec {
namespace {

using RuleIds = std::vector<std::string>;

RuleIds rules_where(RuleIds rules, const auto& is_kept) {
  std::erase_if(rules, [&](const std::string& rule) { return !is_kept(rule); });
  return rules;
}

RuleIds subjects_among(const RuleIds& rules, const CaseRecord& record) {
  return rules_where(rules, [&](const std::string& rule) {
    return std::ranges::count(record.subjects, rule) > 0;
  });
}

bool is_like_a_mutant(Outcome outcome) {
  return outcome == Outcome::kFalseError || outcome == Outcome::kMissedError ||
         outcome == Outcome::kWrongError || outcome == Outcome::kWrongOutput ||
         outcome == Outcome::kWrongExitCode;
}

// The lists of suspects, with the likeliest first.
std::vector<RuleIds> suspects_of(const RuleIds& caught, const CaseRecord& record,
                                 const Sight& sight, const Observation& observed,
                                 Mutants& mutants) {
  const RuleIds fitting = rules_where(
      caught, [&](const std::string& rule) { return mutants.explains(rule, sight, observed); });
  if (observed.kind == Observation::Kind::kAccepted) return {fitting};
  // One bare rejection is like another.
  if (!sight.has_lines) return {subjects_among(fitting, record), fitting};
  // Without a rule that allows a construct, any error on its line would do, so these come second.
  const RuleIds meanings = rules_where(fitting, [&](const std::string& rule) {
    return std::ranges::count(mutants.without(rule).diagnostics, rule, &Diagnostic::rule) == 0;
  });
  const auto all_errors = [&](const auto& holds) {
    return std::ranges::all_of(observed.errors, holds);
  };
  // An error that points into a library may have arisen long after that was accepted.
  if (!all_errors([&](const ObservedError& error) {
        return error.file == mutants.subject().program.root.file;
      })) {
    return {meanings};
  }
  // An error with a code says that the tool knows the construct, and objects to something else.
  const bool has_no_code =
      all_errors([](const ObservedError& error) { return error.code.empty(); });
  return {meanings, subjects_among(fitting, record), has_no_code ? fitting : RuleIds()};
}

}  // namespace

std::vector<std::string> rules_at_fault(const Case& subject, const CaseRecord& record,
                                        const Profile& profile, const Result& result,
                                        Oracle& oracle) {
  if (!is_departure(result.outcome) || !result.observed) return {};
  const Sight sight = sight_of(profile);
  const bool sees_only_grammar = sight.depth == Depth::kParse;
  if (!sees_only_grammar && !is_like_a_mutant(result.outcome)) return {};

  Mutants mutants(subject, subject.spec, oracle);
  const RuleIds caught = rules_where(rules_to_score(record), [&](const std::string& rule) {
    return mutants.catches(rule, sight);
  });
  std::vector<RuleIds> suspects;
  if (profile.role == Role::kFrontEnd && is_like_a_mutant(result.outcome)) {
    suspects = suspects_of(caught, record, sight, *result.observed, mutants);
  }
  // A parser that fails on a case about privacy has not broken a rule of privacy.
  if (sees_only_grammar) suspects.insert(suspects.end(), {subjects_among(caught, record), caught});
  for (RuleIds& rules : suspects) {
    if (!rules.empty()) return rules == record.subjects ? RuleIds() : std::move(rules);
  }
  return {};
}

}  // namespace fieldspec
