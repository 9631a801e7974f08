// A run, as it is shown on a terminal or in a CI log.
#include "reports/terminal.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

using Rows = std::vector<std::vector<Cell>>;
using Groups = std::map<std::string, std::vector<const CaseRecord*>>;

// Longer lists are left to the reports.
constexpr std::size_t kCasesListed = 12;
constexpr std::size_t kSkipsNamed = 3;
constexpr std::size_t kRulesListed = 3;

Tone tone_of(const Tally& sum) {
  if (sum.against_gate() > 0) return Tone::kBad;
  if (sum.known > 0) return Tone::kWarning;
  return sum.judged() > 0 ? Tone::kGood : Tone::kFaint;
}

// The cases of one implementation that `wanted` picks, by the text that `key` gives.
Groups group(const RunRecord& run, std::size_t index, std::string Result::* key,
             bool (*wanted)(const Result&)) {
  Groups groups;
  for (const CaseRecord& record : run.cases) {
    const Result& result = record.results[index];
    if (wanted(result)) groups[result.*key].push_back(&record);
  }
  return groups;
}

std::string list_skips(const RunRecord& run, std::size_t index, Style style) {
  const auto is_skip = [](const Result& result) { return result.status == Status::kSkipped; };
  std::string text;
  for (const auto& [reason, records] : group(run, index, &Result::detail, is_skip)) {
    std::vector<std::string> names;
    for (const CaseRecord* record : records) names.push_back(record->id);
    if (names.size() > kSkipsNamed) names = {counted(names.size(), "case")};
    text += style(Tone::kFaint, fmt::format("{}: skipped {}: {}", run.implementations[index].name,
                                            fmt::join(names, ", "), reason));
    text += '\n';
  }
  return text;
}

std::string list_known(const RunRecord& run, std::size_t index, Style style) {
  const auto is_known = [](const Result& result) { return result.status == Status::kKnown; };
  const Groups groups = group(run, index, &Result::reason, is_known);
  if (groups.empty()) return "";
  // The oracle departs from nothing: in `verify` these are what the cases expect of rustc.
  const ImplementationRecord& implementation = run.implementations[index];
  const std::string name = implementation.family == "oracle" ? "rustc" : implementation.name;
  std::string text = style(Tone::kWarning, "\nKnown departures of " + name);
  for (const auto& [reason, records] : groups) {
    Rows rows;
    for (const CaseRecord* record : records) {
      if (rows.size() == kCasesListed) {
        rows.push_back({{fmt::format("    and {} more", records.size() - kCasesListed)}});
        break;
      }
      const std::vector<std::string>& rules = charged_rules(*record, record->results[index]);
      const bool is_brief = rules.size() <= kRulesListed;
      rows.push_back({{"    " + record->id},
                      {std::string(to_string(record->results[index].outcome))},
                      {is_brief ? fmt::format("{}", fmt::join(rules, ", ")) : "", Tone::kAccent}});
    }
    text += '\n' + printable(wrap(reason, 2)) + render_table(rows, style);
    text.pop_back();
  }
  return text + '\n';
}

// A missing feature fails every case of the proposal alike, so it is told once.
bool is_new_lack(const Result& result) {
  return result.outcome == Outcome::kNoFeature && fails_gate(result.status);
}

// A bad case is the same for every implementation, so it is told with the first.
bool is_told_in_full(const Result& result, std::size_t index) {
  return fails_gate(result.status) && !is_new_lack(result) &&
         (result.outcome != Outcome::kBadCase || index == 0);
}

std::string list_failures(const RunRecord& run, std::size_t index, Style style) {
  const std::string& name = run.implementations[index].name;
  std::string text;
  for (const auto& [detail, records] : group(run, index, &Result::detail, is_new_lack)) {
    text += fmt::format("\n{} {} [{}]: no-feature\n  {}\n", style(Tone::kBad, "FAIL"),
                        counted(records.size(), "case"), printable(name), printable(detail));
  }
  for (const CaseRecord& record : run.cases) {
    const Result& result = record.results[index];
    if (!is_told_in_full(result, index)) continue;
    const bool is_bad = result.outcome == Outcome::kBadCase;
    text += fmt::format("\n{} {}: {}\n",
                        style(Tone::kBad, result.status == Status::kError ? "ERROR" : "FAIL"),
                        style(Tone::kStrong, is_bad ? record.id : record.id + " [" + name + "]"),
                        printable(headline(result)));
    const std::string explanation = explain(record, result);
    for (const std::string_view line : split_lines(explanation)) {
      text += fmt::format("  {}\n", line);
    }
  }
  return text;
}

// "3 missed-error, 1 crash".
std::string departures_by_outcome(const RunRecord& run, std::size_t index) {
  std::map<Outcome, int> counts;
  for (const CaseRecord& record : run.cases) {
    const Outcome outcome = record.results[index].outcome;
    if (is_departure(outcome)) ++counts[outcome];
  }
  std::vector<std::string> phrases;
  phrases.reserve(counts.size());
  for (const auto& [outcome, count] : counts) {
    phrases.push_back(fmt::format("{} {}", count, to_string(outcome)));
  }
  return fmt::format("{}", fmt::join(phrases, ", "));
}

std::string list_scores(const RunRecord& run, Style style) {
  Rows rows(1);
  for (const char* heading :
       {"implementation", "version", "depth", "conforms", "known", "failing", "skipped", ""}) {
    rows.front().push_back({heading, Tone::kStrong});
  }
  for (std::size_t i = 0; i < run.implementations.size(); ++i) {
    const ImplementationRecord& implementation = run.implementations[i];
    const Tally sum = tally(run, i);
    rows.push_back({{implementation.name},
                    {implementation.version},
                    {std::string(to_string(implementation.depth))},
                    {fmt::format("{}/{}", sum.conforming(), sum.judged()), tone_of(sum)},
                    {std::to_string(sum.known)},
                    {std::to_string(sum.against_gate())},
                    {std::to_string(sum.skipped)},
                    {departures_by_outcome(run, i), Tone::kFaint}});
  }
  return render_table(rows, style);
}

std::string closing_line(const RunRecord& run, Style style) {
  const Tally sum = tally(run);
  std::string verdict = style(Tone::kBad, "The gate fails");
  if (!run.error.empty()) {
    verdict = style(Tone::kBad, "The job could not be done");
  } else if (!run.complete) {
    verdict = style(Tone::kBad, "Interrupted, so the results are incomplete");
  } else if (gate_holds(run)) {
    verdict = style(Tone::kGood, "The gate holds");
  }
  return fmt::format(
      "{}: {} passed, {} failed, {} known, {} skipped ({}, {} from the cache, {:.1f} s).\n",
      verdict, sum.passed, sum.against_gate(), sum.known, sum.skipped,
      counted(run.cases.size(), "case"),
      counted(static_cast<std::size_t>(count_cached(run)), "result"), run.seconds);
}

Rows heading_row(const RunRecord& run, const char* corner) {
  Rows rows = {{{corner, Tone::kStrong}}};
  for (const ImplementationRecord& implementation : run.implementations) {
    rows.front().push_back({implementation.name, Tone::kStrong});
  }
  return rows;
}

Cell matrix_cell(const Tally& sum) {
  if (sum.judged() == 0) return {"-", Tone::kFaint};
  const Tone tone = tone_of(sum);
  std::string text = fmt::format("{}/{}", sum.conforming(), sum.judged());
  if (tone == Tone::kBad) text += " !";
  if (tone == Tone::kWarning) text += " *";
  return {text, tone};
}

std::string escape_workflow_data(std::string_view text) {
  return replace_all(replace_all(printable(text), "%", "%25"), "\n", "%0A");
}

std::string escape_workflow_property(std::string_view text) {
  return replace_all(replace_all(escape_workflow_data(text), ":", "%3A"), ",", "%2C");
}

}  // namespace

std::string render_summary(const RunRecord& run, Style style) {
  std::string text;
  for (const auto section : {list_skips, list_known, list_failures}) {
    for (std::size_t i = 0; i < run.implementations.size(); ++i) text += section(run, i, style);
  }
  if (!text.empty()) text += '\n';
  text += list_scores(run, style) + '\n';
  for (const std::string& note : all_notes(run)) text += fmt::format("note: {}\n", printable(note));
  return defused(text) + closing_line(run, style);
}

std::string render_matrix(const RunRecord& run, Style style) {
  Rows rows = heading_row(run, "rule");
  for (const auto& [rule, tallies] : tally_by_rule(run)) {
    rows.push_back({{rule}});
    for (const Tally& sum : tallies) rows.back().push_back(matrix_cell(sum));
  }
  return defused(render_table(rows, style)) +
         "Of the cases that pin each rule, how many conform. * known failures; ! fails the gate; "
         "- not judged.\n";
}

std::string render_differences(const RunRecord& run, Style style) {
  Rows rows = heading_row(run, "case");
  for (const CaseRecord& record : run.cases) {
    if (!implementations_differ(record)) continue;
    rows.push_back({{record.id}});
    for (const Result& result : record.results) {
      Tally one;
      one.add(result.status);
      const bool is_skip = result.outcome == Outcome::kSkipped;
      rows.back().push_back({is_skip ? "-" : std::string(to_string(result.outcome)), tone_of(one)});
    }
  }
  if (rows.size() == 1) return "The implementations differ on no case.\n";
  return defused(render_table(rows, style));
}

std::string render_github_annotations(const RunRecord& run) {
  std::string text;
  for (const CaseRecord& record : run.cases) {
    for (std::size_t i = 0; i < record.results.size(); ++i) {
      const Result& result = record.results[i];
      if (!is_told_in_full(result, i) || record.sources.empty()) continue;
      const std::string title = run.implementations[i].name + ": " + headline(result);
      text += fmt::format("::error file={},line={},title={}::{}\n",
                          escape_workflow_property(record.sources.front().file),
                          failing_line(record, result), escape_workflow_property(title),
                          escape_workflow_data(trim(explain(record, result))));
    }
  }
  return text;
}

}  // namespace fieldspec
