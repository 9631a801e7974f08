#include "reports/scores.h"

#include <fmt/format.h>

#include <algorithm>

namespace fieldspec {
namespace {

// Whether the tool met what the proposals demand. Absent if the result does not show.
std::optional<bool> conforms(const Result& result) {
  if (result.status == Status::kError || result.outcome == Outcome::kSkipped ||
      result.outcome == Outcome::kNotTheFeature) {
    return std::nullopt;
  }
  return result.outcome == Outcome::kPass || is_beyond_demands(result.outcome);
}

// Whether a tool of this depth must reject the program. Absent if it may do either.
std::optional<bool> must_reject(const Expectation& expected, Depth depth) {
  if (expected.mode == Mode::kUnspecified) return std::nullopt;
  if (expected.is_acceptance()) return false;
  const auto has_error_at = [&](Stage stage) {
    return std::ranges::count(expected.diagnostics, stage, &Diagnostic::stage) > 0;
  };
  if (depth == Depth::kParse) return has_error_at(Stage::kParse);
  if (depth == Depth::kRun || has_error_at(Stage::kParse) || has_error_at(Stage::kCheck))
    return true;
  return std::nullopt;
}

}  // namespace

void Score::add(bool conforms) {
  ++judged;
  if (conforms) ++conforming;
}

std::string Score::text() const {
  return judged == 0 ? "-" : fmt::format("{}/{}", conforming, judged);
}

void Tally::add(const Result& result) {
  switch (result.status) {
    case Status::kPassed:
      ++passed;
      break;
    case Status::kSkipped:
      ++skipped;
      return;
    case Status::kKnown:
      ++known;
      break;
    case Status::kFailed:
      ++failed;
      break;
    case Status::kChanged:
      ++changed;
      break;
    case Status::kFixed:
      ++fixed;
      break;
    case Status::kError:
      ++errors;
      break;
  }
  if (const std::optional<bool> met = conforms(result)) score.add(*met);
}

Tally tally(const RunRecord& run, std::size_t implementation) {
  Tally sum;
  for (const CaseRecord& record : run.cases) sum.add(record.results.at(implementation));
  return sum;
}

Tally tally(const RunRecord& run) {
  Tally sum;
  for (const CaseRecord& record : run.cases) {
    for (const Result& result : record.results) sum.add(result);
  }
  return sum;
}

bool is_beyond_demands(Outcome outcome) {
  return outcome == Outcome::kUnformatted || outcome == Outcome::kIgnoredDefault;
}

Breakdown breakdown(const RunRecord& run, std::size_t implementation) {
  const ImplementationRecord& tool = run.implementations.at(implementation);
  Breakdown parts;
  if (tool.kind == "rewriter") parts.unchanged = 0;
  for (const CaseRecord& record : run.cases) {
    const Result& result = record.results.at(implementation);
    if (result.is_unchanged) parts.unchanged = parts.unchanged.value_or(0) + 1;
    if (result.formatted) parts.formats.add(*result.formatted);
    if (result.construct) parts.construct.add(*result.construct);
    if (result.outcome == Outcome::kNotTheFeature) ++parts.not_the_feature;
    const std::optional<bool> met = conforms(result);
    if (!met || !record.expected) continue;
    if (const std::optional<bool> is_invalid = must_reject(*record.expected, tool.depth))
      (*is_invalid ? parts.invalid : parts.valid).add(*met);
  }
  return parts;
}

std::vector<std::string> scored_apart(const Breakdown& parts) {
  std::vector<std::string> phrases;
  if (parts.unchanged) phrases.push_back(fmt::format("{} left unchanged", *parts.unchanged));
  if (parts.formats.judged > 0) phrases.push_back("formats " + parts.formats.text());
  if (parts.construct.judged > 0) phrases.push_back("construct " + parts.construct.text());
  if (parts.not_the_feature > 0)
    phrases.push_back(fmt::format("{} not about the feature", parts.not_the_feature));
  return phrases;
}

std::vector<std::string> counted_rules(const CaseRecord& record, const Result& result) {
  if (result.outcome == Outcome::kSkipped || result.outcome == Outcome::kNotTheFeature) return {};
  std::vector<std::string> rules = result.evidence.value_or(scored_rules(record));
  if (is_departure(result.outcome) && !is_beyond_demands(result.outcome)) {
    std::erase_if(rules, [&](const std::string& rule) {
      return std::ranges::count(charged_rules(record, result), rule) == 0;
    });
  }
  return rules;
}

bool is_skipped_by_all(const CaseRecord& record) {
  return std::ranges::all_of(record.results,
                             [](const Result& each) { return each.status == Status::kSkipped; });
}

RuleTallies tally_by_rule(const RunRecord& run) {
  RuleTallies tallies;
  const auto row_of = [&](const std::string& rule) -> std::vector<Tally>& {
    return tallies.try_emplace(rule, run.implementations.size()).first->second;
  };
  for (const CaseRecord& record : run.cases) {
    if (is_skipped_by_all(record)) continue;
    for (const std::string& rule : scored_rules(record)) row_of(rule);
    for (std::size_t i = 0; i < run.implementations.size(); ++i) {
      const Result& result = record.results.at(i);
      // A failure in what no proposal demands is a pass for each rule.
      const Result pass;
      for (const std::string& rule : counted_rules(record, result))
        row_of(rule)[i].add(is_beyond_demands(result.outcome) ? pass : result);
    }
  }
  return tallies;
}

RuleTallies tally_by_subject(const RunRecord& run) {
  RuleTallies tallies;
  for (const CaseRecord& record : run.cases) {
    for (const std::string& rule : record.subjects) {
      std::vector<Tally>& row = tallies[rule];
      row.resize(run.implementations.size());
      for (std::size_t i = 0; i < row.size(); ++i) {
        const Result& result = record.results.at(i);
        if (std::ranges::count(charged_rules(record, result), rule) > 0) row[i].add(result);
      }
    }
  }
  return tallies;
}

}  // namespace fieldspec
