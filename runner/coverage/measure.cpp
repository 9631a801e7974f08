// Puts each case to the oracle once as it is, and once more without each rule that it applied.
#include "runner/coverage/measure.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "oracle/base/large_stack.h"
#include "oracle/oracle.h"
#include "reports/text.h"
#include "runner/cases/corpus.h"
#include "runner/error.h"
#include "runner/gate/expectation.h"
#include "runner/gate/pins.h"
#include "runner/gate/run.h"

namespace fieldspec {
namespace {

Assessment measure_case(const Case& subject, Oracle& oracle) {
  Assessment assessment = assess(subject, oracle);
  CaseRecord& record = assessment.record;
  if (record.expected) record.pins = pinned_rules(subject, record, oracle);
  return assessment;
}

// No suite is expected to cover a future possibility unless it has a case about that.
Coverage blank_coverage(std::span<const Case> cases, const std::optional<Spec>& spec) {
  Coverage coverage;
  for (const Proposal* proposal : all_proposals()) {
    const auto is_about_it = [&](const Case& each) { return each.spec.includes(proposal->name); };
    if (!proposal->is_future || std::ranges::any_of(cases, is_about_it))
      coverage.proposals.push_back(proposal);
  }
  if (spec) coverage.proposals = spec->proposals();
  for (const Proposal* proposal : coverage.proposals) {
    for (const Rule* rule : proposal->rules) coverage.rules.push_back({rule});
  }
  return coverage;
}

void count_case(Coverage& coverage, const CaseRecord& record) {
  ++coverage.measured;
  for (RuleCoverage& row : coverage.rules) {
    const auto use = std::ranges::find(record.rules, row.rule->id, &RuleUse::rule);
    if (use == record.rules.end()) continue;
    if (use->held) row.holds_in.push_back(record.id);
    if (use->broken) row.broken_in.push_back(record.id);
    if (std::ranges::count(record.pins.value(), use->rule) > 0) {
      row.pinned_by.push_back(record.id);
    }
  }
}

void note_left_out(Coverage& coverage, const Case& subject) {
  for (RuleCoverage& row : coverage.rules) {
    const auto has_rule = [&](const Proposal* own) {
      return std::ranges::count(own->rules, row.rule) > 0;
    };
    if (row.pinned_by.empty() && std::ranges::any_of(subject.spec.proposals(), has_rule))
      row.may_be_pinned_by.push_back(subject.id);
  }
}

bool same_program(const CaseRecord& first, const CaseRecord& second) {
  return first.spec == second.spec && std::ranges::equal(first.sources, second.sources, {},
                                                         &SourceText::text, &SourceText::text);
}

}  // namespace

Coverage measure_coverage(std::span<const Case> cases, const std::optional<Spec>& spec, int jobs) {
  std::vector<Assessment> measurements(cases.size());
  std::vector<Oracle> oracles(
      std::clamp<std::size_t>(cases.size(), 1, static_cast<std::size_t>(std::max(jobs, 1))));
  parallel_for(
      cases.size(), static_cast<int>(oracles.size()), nullptr,
      [&](std::size_t item, std::size_t worker) {
        measurements[item] = measure_case(cases[item], oracles[worker]);
      },
      run_on_large_stack);
  Coverage coverage = blank_coverage(cases, spec);
  for (auto& [record, result] : measurements) {
    if (record.expected) {
      count_case(coverage, record);
    } else {
      coverage.left_out.push_back({record.id, result.detail});
    }
    coverage.run.cases.push_back(std::move(record));
  }
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (!coverage.run.cases[i].expected) note_left_out(coverage, cases[i]);
  }
  return coverage;
}

void add_results(Coverage& coverage, RunRecord results) {
  std::map<std::string, CaseRecord> examined;
  for (CaseRecord& record : results.cases) examined.emplace(record.id, std::move(record));
  results.cases = std::move(coverage.run.cases);
  const Result absent{Outcome::kSkipped, Status::kSkipped, "the run did not hold this program"};
  std::size_t shared = 0;
  for (CaseRecord& record : results.cases) {
    const auto found = examined.find(record.id);
    if (found != examined.end() && same_program(record, found->second)) {
      found->second.pins = std::move(record.pins);
      record = std::move(found->second);
      ++shared;
    } else {
      record.results.assign(results.implementations.size(), absent);
    }
  }
  if (shared == 0) {
    throw RunnerError(
        "the results hold none of these cases; give `coverage` the paths and the `--spec` of the "
        "run");
  }
  if (shared < examined.size()) {
    results.notes.push_back(
        fmt::format("The results of {} are not shown: other cases, or since changed.",
                    counted(examined.size() - shared, "case")));
  }
  if (!results.complete) results.notes.emplace_back("The run was interrupted.");
  coverage.run = std::move(results);
}

Coverage measure_coverage(const CoverageOptions& options) {
  std::optional<RunRecord> results;
  if (!options.results.empty()) results = merge_records(options.results);
  const std::vector<Case> cases = load_cases(options.paths, options.spec, options.dialect);
  if (cases.empty()) throw RunnerError("no case was found, so there is nothing to measure");
  Coverage coverage = measure_coverage(cases, options.spec, options.jobs);
  if (results) add_results(coverage, std::move(*results));
  return coverage;
}

}  // namespace fieldspec
