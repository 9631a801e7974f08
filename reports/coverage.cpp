// Counts over a measurement of coverage, and its JSON form.
#include "reports/coverage.h"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>
#include <set>
#include <stdexcept>

#include "reports/json.h"
#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr int kCoverageFormat = 1;

Json pin_count_json(PinCount count) {
  return {{"pinned", count.pinned}, {"total", count.total}, {"percent", count.percent()}};
}

Json sections_json(const Proposal& proposal) {
  Json sections = Json::array();
  for (const Section& section : proposal.sections) {
    Json ids = Json::array();
    for (const Rule* rule : rules_in(proposal, section)) ids.push_back(rule->id);
    sections.push_back({{"heading", section.heading}, {"rules", ids}, {"remark", section.remark}});
  }
  return sections;
}

Json questions_json(const Coverage& coverage, const Proposal& proposal) {
  Json questions = Json::array();
  for (const Question& question : proposal.questions) {
    questions.push_back({{"kind", to_string(question.kind)},
                         {"section", question.section},
                         {"question", question.question},
                         {"reading", question.reading},
                         {"rule", question.rule->id},
                         {"cases", coverage.of(*question.rule).pinned_by}});
  }
  return questions;
}

Json scores_json(const RunRecord& run, const std::vector<Tally>& tallies) {
  Json scores = Json::object();
  for (std::size_t i = 0; i < run.implementations.size(); ++i) {
    const Tally sum = i < tallies.size() ? tallies[i] : Tally{};
    scores[run.implementations[i].name] = {{"conforming", sum.conforming()},
                                           {"judged", sum.judged()}};
  }
  return scores;
}

Json rule_coverage_json(const Coverage& coverage) {
  RuleTallies tallies = tally_by_subject(coverage.run);
  RuleTallies pinned_tallies = tally_by_rule(coverage.run);
  Json rules = Json::array();
  for (const auto& [rule, holds_in, broken_in, pinned_by, may_be_pinned_by] : coverage.rules) {
    rules.push_back(
        {{"id", rule->id},
         {"spec", rule->spec()},
         {"section", rule->section},
         {"statement", rule->statement},
         {"strength", to_string(rule->strength)},
         {"refereed", has_referee(*rule)},
         {"holds_in", holds_in},
         {"broken_in", broken_in},
         {"pinned_by", pinned_by},
         {"may_be_pinned_by", may_be_pinned_by},
         {"implementations", scores_json(coverage.run, tallies[std::string(rule->id)])},
         {"pinned_scores", scores_json(coverage.run, pinned_tallies[std::string(rule->id)])}});
  }
  return rules;
}

}  // namespace

double PinCount::percent() const {
  return total == 0 ? 100.0 : 100.0 * static_cast<double>(pinned) / static_cast<double>(total);
}

const RuleCoverage& Coverage::of(const Rule& rule) const {
  const auto found = std::ranges::find(rules, &rule, &RuleCoverage::rule);
  if (found == rules.end()) throw std::out_of_range(fmt::format("`{}` was not measured", rule.id));
  return *found;
}

PinCount Coverage::count() const {
  const auto pinned =
      std::ranges::count_if(rules, [](const RuleCoverage& row) { return !row.pinned_by.empty(); });
  return {static_cast<std::size_t>(pinned), rules.size()};
}

PinCount Coverage::count(const Proposal& proposal) const {
  const auto pinned = std::ranges::count_if(
      proposal.rules, [this](const Rule* rule) { return !of(*rule).pinned_by.empty(); });
  return {static_cast<std::size_t>(pinned), proposal.rules.size()};
}

PinCount Coverage::count_proposals() const {
  const PinCount all = count();
  const PinCount stable = count(*proposals.front());
  return {all.pinned - stable.pinned, all.total - stable.total};
}

std::string headline(const Coverage& coverage) {
  const PinCount own = coverage.count_proposals();
  const PinCount stable = coverage.count(*coverage.proposals.front());
  if (own.total == 0) return fraction(stable.pinned, stable.total) + " rules of stable Rust pinned";
  return fmt::format("{} rules of the proposals pinned, and {} of stable Rust's {}",
                     fraction(own.pinned, own.total), stable.pinned, stable.total);
}

std::string doubt_about_gaps(const Coverage& coverage) {
  std::set<std::string_view> cases;
  std::size_t rules = 0;
  for (const RuleCoverage& row : coverage.rules) {
    cases.insert(row.may_be_pinned_by.begin(), row.may_be_pinned_by.end());
    if (!row.may_be_pinned_by.empty()) ++rules;
  }
  if (cases.empty()) return {};
  return fmt::format("These may not all be gaps: {} of them may be pinned by {} that {} left out.",
                     rules, counted(cases.size(), "case"), cases.size() == 1 ? "was" : "were");
}

std::string fraction(std::size_t part, std::size_t whole) {
  if (whole == 0) return "0 of 0";
  const std::size_t tenths = 1000 * part / whole;
  if (tenths % 10 == 0) return fmt::format("{} of {} ({}%)", part, whole, tenths / 10);
  return fmt::format("{} of {} ({}.{}%)", part, whole, tenths / 10, tenths % 10);
}

std::vector<const Rule*> rules_in(const Proposal& proposal, const Section& section) {
  std::vector<const Rule*> rules;
  std::ranges::copy_if(proposal.rules, std::back_inserter(rules),
                       [&](const Rule* rule) { return rule->section == section.heading; });
  return rules;
}

std::string_view to_string(Question::Kind kind) {
  return kind == Question::Kind::kOpen ? "open" : "contradiction";
}

std::string render_json(const Coverage& coverage) {
  Json specs = Json::array();
  for (const Proposal* proposal : coverage.proposals) {
    specs.push_back({{"name", proposal->name},
                     {"title", proposal->title},
                     {"summary", pin_count_json(coverage.count(*proposal))},
                     {"sections", sections_json(*proposal)},
                     {"questions", questions_json(coverage, *proposal)}});
  }
  Json left_out = Json::array();
  for (const auto& [id, reason] : coverage.left_out) {
    left_out.push_back({{"case", id}, {"reason", reason}});
  }
  return dump_json({{"format", kCoverageFormat},
                    {"summary", pin_count_json(coverage.count())},
                    {"proposals_summary", pin_count_json(coverage.count_proposals())},
                    {"cases", coverage.measured},
                    {"left_out", left_out},
                    {"rules", rule_coverage_json(coverage)},
                    {"specs", specs}});
}

}  // namespace fieldspec
