#include "runner/search/arbiter.h"

#include <fmt/format.h>

#include <algorithm>

#include "reports/causes.h"
#include "reports/text.h"
#include "runner/gate/expectation.h"
#include "runner/gate/judge.h"

namespace fieldspec::search {
namespace {

constexpr std::string_view kQuirks = "rustc-quirks";

std::string cause_of(const Expectation& expected, const Result& result) {
  const std::string_view outcome = to_string(result.outcome);
  if (result.outcome == Outcome::kFalseError && result.observed &&
      !result.observed->errors.empty()) {
    return fmt::format("{} {}", outcome, gist_of(result.observed->errors.front()));
  }
  // A tool that rewrites programs says which of its lints did it.
  if ((result.outcome == Outcome::kChangedMeaning || result.outcome == Outcome::kMissingDefault) &&
      !result.seen.empty()) {
    return fmt::format("{} {}", outcome, result.seen);
  }
  if (!result.causes.empty() && result.outcome == Outcome::kIgnoredDefault)
    return fmt::format("{} {}", outcome, result.causes.front());
  if (result.outcome == Outcome::kNotTheFeature)
    return fmt::format("{} {}", outcome, result.seen.substr(0, result.seen.find(' ')));
  if (result.outcome == Outcome::kCrash && result.observed && !result.observed->log.empty())
    return fmt::format("{} {}", outcome, gist_of({.message = result.observed->log}));
  if (result.outcome == Outcome::kMissedError || result.outcome == Outcome::kWrongError) {
    if (const Diagnostic* missed = error_at_fault(expected, result))
      return fmt::format("{} {}", outcome, missed->rule);
  }
  return std::string(outcome);
}

// Whether the oracle says of a smaller program nothing that it did not say of the original.
bool expects_no_more(const Expectation& smaller, const Disagreement& original) {
  const Expectation& larger = original.expected;
  const auto is_known = [&](const Diagnostic& error) {
    return std::ranges::count(larger.diagnostics, error.rule, &Diagnostic::rule) > 0;
  };
  const bool lost_its_output = original.result.outcome == Outcome::kWrongOutput &&
                               smaller.output == "" && larger.output != "";
  return smaller.is_acceptance() == larger.is_acceptance() && !lost_its_output &&
         std::ranges::all_of(smaller.diagnostics, is_known);
}

}  // namespace

const Diagnostic* error_at_fault(const Expectation& expected, const Result& result) {
  const std::vector<Diagnostic>& due = expected.diagnostics;
  if (due.empty()) return nullptr;
  const auto named = std::ranges::find_first_of(due, result.at_fault, {}, &Diagnostic::rule);
  return named == due.end() ? &due.front() : &*named;
}

std::string default_implementation(const Spec& spec) {
  const bool is_claimed = std::ranges::all_of(spec.proposals(), [](const Proposal* proposal) {
    return proposal->name == "stable" || proposal->name == "rfc3681" || proposal->name == kQuirks;
  });
  return is_claimed ? "rustc" : "lowered";
}

Arbiter::Arbiter(Implementations implementations, const ExamOptions& options)
    : implementations_(std::move(implementations)), options_(options), examiner_(options) {}

std::vector<CaseRecord> Arbiter::examine(std::span<const Case> cases) {
  std::vector<CaseRecord> records = examiner_.examine(cases, implementations_);
  if (is_set(options_.bounds.stop)) throw Interrupted();
  return records;
}

std::optional<Disagreement> Arbiter::disagreement_in(const Case& subject,
                                                     const CaseRecord& record) {
  const Result& result = record.results.front();
  if (!record.expected || !is_departure(result.outcome)) return std::nullopt;
  return Disagreement{subject, *record.expected, result, cause_of(*record.expected, result)};
}

bool Arbiter::predicts(const Case& subject, const Observation& observed,
                       const std::vector<std::string>& disabled, CaseRecord* record) {
  const CaseRecord assessed = assess(subject, oracle_, disabled).record;
  if (record != nullptr) *record = assessed;
  return assessed.expected &&
         judge(subject, *assessed.expected, implementation().profile(), observed).outcome ==
             Outcome::kPass;
}

std::vector<std::string> Arbiter::explaining_quirks(const Disagreement& disagreement) {
  Case subject = disagreement.subject;
  const std::optional<Observation>& observed = disagreement.result.observed;
  const std::optional<Spec> quirky = with_quirks(subject.spec);
  if (!implementation().profile().has_quirks || !observed || !quirky) return {};
  subject.spec = *quirky;
  CaseRecord record;
  if (!predicts(subject, *observed, options_.disabled_rules, &record)) return {};
  std::vector<std::string> quirks;
  for (const RuleUse& use : record.rules) {
    if (find_rule(use.rule)->spec() != kQuirks) continue;
    std::vector<std::string> disabled = options_.disabled_rules;
    disabled.push_back(use.rule);
    if (!predicts(subject, *observed, disabled)) quirks.push_back(use.rule);
  }
  if (quirks.empty()) quirks.emplace_back(kQuirks);
  return quirks;
}

// The oracle is asked first, as it is a hundred times quicker and rules out most candidates.
std::optional<Disagreement> Arbiter::recurrence(const Disagreement& original,
                                                const Case& candidate) {
  const std::span cases(&candidate, 1);
  std::vector<CaseRecord> records = examiner_.consult_oracle(cases);
  const std::optional<Expectation>& expected = records.front().expected;
  if (is_set(options_.bounds.stop)) throw Interrupted();
  if (!expected || !expects_no_more(*expected, original)) return std::nullopt;
  examiner_.consult_implementations(cases, records, implementations_);
  std::optional<Disagreement> found = disagreement_in(candidate, records.front());
  return found && found->cause == original.cause ? found : std::nullopt;
}

}  // namespace fieldspec::search
