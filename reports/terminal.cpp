// A run, as it is shown on a terminal or in a CI log.
#include "reports/terminal.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "reports/causes.h"
#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

using Rows = std::vector<std::vector<Cell>>;

// Longer lists are left to `-v` and the reports.
constexpr std::size_t kCasesListed = 3;
constexpr std::size_t kSkipsNamed = 3;
constexpr std::size_t kRulesListed = 3;

Tone tone_of(const Tally& sum) {
  if (sum.against_gate() > 0) return Tone::kBad;
  if (sum.known > 0) return Tone::kWarning;
  return sum.judged() > 0 ? Tone::kGood : Tone::kFaint;
}

std::string list_skips(const RunRecord& run, std::size_t index, Style style) {
  std::map<std::string_view, std::vector<const CaseRecord*>> by_reason;
  for (const CaseRecord& record : run.cases) {
    const Result& result = record.results[index];
    if (result.status == Status::kSkipped) by_reason[result.detail].push_back(&record);
  }
  std::string text;
  for (const auto& [reason, records] : by_reason) {
    std::vector<std::string> names;
    for (const CaseRecord* record : records) names.push_back(record->id);
    if (names.size() > kSkipsNamed) names = {counted(names.size(), "case")};
    text += style(Tone::kFaint, fmt::format("{}: skipped {}: {}", run.implementations[index].name,
                                            fmt::join(names, ", "), reason));
    text += '\n';
  }
  return text;
}

std::string list_cases(const Cause& cause, Style style, Detail detail) {
  Rows rows;
  for (const CaseRecord* record : cause.cases) {
    if (rows.size() == kCasesListed && detail == Detail::kCauses) {
      rows.push_back({{fmt::format("    and {} more", cause.cases.size() - kCasesListed)}});
      break;
    }
    const Result& result = record->results[cause.implementation];
    const std::vector<std::string>& rules = charged_rules(*record, result);
    const bool is_brief = rules.size() <= kRulesListed && result.outcome != Outcome::kNotTheFeature;
    rows.push_back({{"    " + record->id},
                    {std::string(to_string(result.outcome))},
                    {is_brief ? fmt::format("{}", fmt::join(rules, ", ")) : "", Tone::kAccent}});
  }
  return render_table(rows, style);
}

std::string known_heading(const ImplementationRecord& tool, Standing standing) {
  if (standing == Standing::kNotTheFeature)
    return fmt::format("Known failures of {} that are not about the feature", tool.name);
  // The oracle departs from nothing: in `verify` these are what the cases expect of rustc.
  return "Known departures of " + (tool.family == "oracle" ? "rustc" : tool.name);
}

std::string list_known(const RunRecord& run, Standing standing, Style style, Detail detail) {
  std::string text;
  std::optional<std::size_t> last;
  for (const Cause& cause : find_causes(run, standing)) {
    if (cause.result().status != Status::kKnown) continue;
    if (std::exchange(last, cause.implementation) != cause.implementation) {
      const std::string heading =
          known_heading(run.implementations[cause.implementation], standing);
      text += '\n' + style(Tone::kWarning, printable(heading)) + '\n';
    }
    text += printable(wrap(reason_of(cause), 2)) + list_cases(cause, style, detail);
  }
  return text;
}

// The causes that fail the gate. At full detail each result is told once, as a cause of its own.
std::vector<Cause> failing_causes(const RunRecord& run, Detail detail) {
  std::vector<Cause> failing;
  std::set<const Result*> told;
  for (const Standing standing :
       {Standing::kNotTheFeature, Standing::kAgainstGate, Standing::kBadCase}) {
    for (Cause& cause : find_causes(run, standing)) {
      if (!fails_gate(cause.result().status)) continue;
      if (detail == Detail::kCauses) {
        failing.push_back(std::move(cause));
        continue;
      }
      for (const CaseRecord* record : cause.cases) {
        if (told.insert(&record->results[cause.implementation]).second)
          failing.push_back({cause.implementation, cause.phrase, {record}});
      }
    }
  }
  return failing;
}

std::string list_failures(const RunRecord& run, Style style, Detail detail) {
  std::string text;
  bool is_abridged = false;
  for (const Cause& cause : failing_causes(run, detail)) {
    const bool is_error = cause.result().status == Status::kError;
    text += fmt::format("\n{} {}\n", style(Tone::kBad, is_error ? "ERROR" : "FAIL"),
                        style(Tone::kStrong, printable(title_of(cause, run))));
    const std::string explanation = explain(cause);
    for (const std::string_view line : split_lines(explanation))
      text += fmt::format("  {}\n", line);
    is_abridged = is_abridged || cause.cases.size() > 1;
  }
  if (!is_abridged) return text;
  return text + style(Tone::kFaint, "\nEach cause is shown on its smallest case; -v shows all.") +
         '\n';
}

// "3 missed-error, 1 crash".
std::vector<std::string> departures_by_outcome(const RunRecord& run, std::size_t index) {
  std::map<Outcome, int> counts;
  for (const CaseRecord& record : run.cases) {
    const Outcome outcome = record.results[index].outcome;
    if (is_departure(outcome) && outcome != Outcome::kNotTheFeature) ++counts[outcome];
  }
  std::vector<std::string> phrases;
  phrases.reserve(counts.size());
  for (const auto& [outcome, count] : counts) {
    phrases.push_back(fmt::format("{} {}", count, to_string(outcome)));
  }
  return phrases;
}

std::string list_scores(const RunRecord& run, Style style) {
  Rows rows(1);
  for (const char* heading : {"implementation", "version", "depth", "conforms", "valid", "invalid",
                              "known", "failing", "skipped", ""}) {
    rows.front().push_back({heading, Tone::kStrong});
  }
  for (std::size_t i = 0; i < run.implementations.size(); ++i) {
    const ImplementationRecord& implementation = run.implementations[i];
    const Tally sum = tally(run, i);
    const Breakdown parts = breakdown(run, i);
    std::vector<std::string> remarks = departures_by_outcome(run, i);
    std::ranges::move(scored_apart(parts), std::back_inserter(remarks));
    rows.push_back({{implementation.name},
                    {implementation.version},
                    {std::string(to_string(implementation.depth))},
                    {fmt::format("{}/{}", sum.conforming(), sum.judged()), tone_of(sum)},
                    {parts.valid.text()},
                    {parts.invalid.text()},
                    {std::to_string(sum.known)},
                    {std::to_string(sum.against_gate())},
                    {std::to_string(sum.skipped)},
                    {fmt::format("{}", fmt::join(remarks, ", ")), Tone::kFaint}});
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

std::string render_summary(const RunRecord& run, Style style, Detail detail) {
  std::string text;
  for (std::size_t i = 0; i < run.implementations.size(); ++i) text += list_skips(run, i, style);
  for (const Standing standing : {Standing::kKnown, Standing::kNotTheFeature})
    text += list_known(run, standing, style, detail);
  text += list_failures(run, style, detail);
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
         "Of the cases that would show a breach of the rule by that tool, how many conform.\n"
         "* known failures; ! fails the gate; - not judged.\n";
}

std::string render_differences(const RunRecord& run, Style style) {
  Rows rows = heading_row(run, "case");
  for (const CaseRecord& record : run.cases) {
    if (!implementations_differ(record)) continue;
    rows.push_back({{record.id}});
    for (const Result& result : record.results) {
      Tally one;
      one.add(result);
      const bool is_skip = result.outcome == Outcome::kSkipped;
      rows.back().push_back({is_skip ? "-" : std::string(to_string(result.outcome)), tone_of(one)});
    }
  }
  if (rows.size() == 1) return "The implementations differ on no case.\n";
  return defused(render_table(rows, style));
}

std::string render_github_annotations(const RunRecord& run) {
  std::string text;
  for (const Cause& cause : failing_causes(run, Detail::kCauses)) {
    const CaseRecord& record = cause.smallest();
    const Result& result = cause.result();
    if (record.sources.empty() || result.outcome == Outcome::kNoFeature) continue;
    const std::string title =
        run.implementations[cause.implementation].name + ": " + headline(result);
    text += fmt::format("::error file={},line={},title={}::{}\n",
                        escape_workflow_property(record.sources.front().file),
                        failing_line(record, result), escape_workflow_property(title),
                        escape_workflow_data(trim(explain(cause))));
  }
  return text;
}

}  // namespace fieldspec
