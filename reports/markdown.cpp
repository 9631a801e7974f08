// A run and a measurement of coverage, in Markdown.
#include "reports/markdown.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <span>

#include "reports/causes.h"
#include "reports/markdown_writer.h"
#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

using markdown::Row;

// GitHub drops a job summary of more than a mebibyte.
constexpr std::size_t kCausesExplained = 40;
constexpr std::size_t kExplanationLimit = 4000;
constexpr std::size_t kRowsListed = 300;
constexpr std::size_t kCellLimit = 300;
constexpr std::size_t kCasesNamed = 3;

std::string short_text(std::string_view raw) { return markdown::text(clip(raw, kCellLimit)); }

std::string short_table(std::vector<Row> rows) {
  if (rows.size() <= kRowsListed + 1) return markdown::table(rows);
  const std::size_t more = rows.size() - kRowsListed - 1;
  rows.resize(kRowsListed + 1);
  return markdown::table(rows) + fmt::format("And {} more.\n\n", more);
}

std::string notes_of(const RunRecord& run) {
  std::string text;
  for (const std::string& note : all_notes(run)) text += "> Note: " + short_text(note) + "\n\n";
  return text;
}

std::string score_table(const RunRecord& run) {
  std::vector<Row> rows{{"Implementation", "Version", "Depth", "Conforms in", "Valid programs",
                         "Invalid programs", "Known failures", "Against the gate", "Skipped"}};
  std::string apart;
  for (std::size_t i = 0; i < run.implementations.size(); ++i) {
    const ImplementationRecord& implementation = run.implementations[i];
    const Tally sum = tally(run, i);
    const Breakdown parts = breakdown(run, i);
    if (const std::vector<std::string> phrases = scored_apart(parts); !phrases.empty())
      apart +=
          fmt::format("{}: {}.\n\n", short_text(implementation.name), fmt::join(phrases, ", "));
    rows.push_back({short_text(implementation.name), short_text(implementation.version),
                    std::string(to_string(implementation.depth)),
                    fraction(static_cast<std::size_t>(sum.conforming()),
                             static_cast<std::size_t>(sum.judged())),
                    parts.valid.text(), parts.invalid.text(), std::to_string(sum.known),
                    sum.against_gate() == 0 ? "0" : fmt::format("**{}**", sum.against_gate()),
                    std::to_string(sum.skipped)});
  }
  return markdown::table(rows) + apart;
}

void add_names(Row& head, const RunRecord& run) {
  for (const ImplementationRecord& implementation : run.implementations) {
    head.push_back(short_text(implementation.name));
  }
}

void add_scores(Row& row, const std::vector<Tally>& tallies) {
  for (const Tally& sum : tallies) {
    const char* sign = sum.conforming() == sum.judged() ? "✓" : "✗";
    row.push_back(sum.judged() == 0
                      ? "not judged"
                      : fmt::format("{} {}/{}", sign, sum.conforming(), sum.judged()));
  }
}

std::string explained(const RunRecord& run, Standing standing, std::string_view heading) {
  const std::vector<Cause> causes = find_causes(run, standing);
  if (causes.empty()) return "";
  std::string text = fmt::format("## {}\n\n", heading);
  for (const Cause& cause : std::span(causes).first(std::min(causes.size(), kCausesExplained))) {
    text += markdown::folded(clip(title_of(cause, run), kCellLimit),
                             markdown::code_block(clip(explain(cause), kExplanationLimit)));
  }
  if (causes.size() > kCausesExplained)
    text += fmt::format("And {} more.\n\n", causes.size() - kCausesExplained);
  return text;
}

std::string departures_by_rule(const RunRecord& run) {
  std::vector<Row> rows{{"Rule"}};
  add_names(rows.front(), run);
  for (const auto& [rule, tallies] : tally_by_rule(run)) {
    const auto departs = [](const Tally& sum) { return sum.conforming() < sum.judged(); };
    if (std::ranges::none_of(tallies, departs)) continue;
    add_scores(rows.emplace_back(Row{markdown::code(rule)}), tallies);
  }
  return rows.size() == 1 ? ""
                          : "## Rules with departures\n\nA tool is scored on the cases that would "
                            "show its breach "
                            "of the rule.\n\n" +
                                short_table(std::move(rows));
}

std::string known_failures(const RunRecord& run) {
  std::vector<Row> rows{{"Smallest case", "Implementation", "Outcome", "Reason", "Cases"}};
  for (const Cause& cause : find_causes(run, Standing::kKnown)) {
    rows.push_back({markdown::code(cause.smallest().id),
                    short_text(run.implementations[cause.implementation].name),
                    std::string(to_string(cause.result().outcome)),
                    markdown::prose(clip(reason_of(cause), kCellLimit)),
                    std::to_string(cause.cases.size())});
  }
  if (rows.size() == 1) return {};
  const std::string title = counted(rows.size() - 1, "known cause");
  return "## Known failures\n\n" + markdown::folded(title, short_table(std::move(rows)));
}

std::string pin_totals(const Coverage& coverage) {
  std::vector<Row> rows{{"Spec", "Title", "Rules pinned"}};
  for (const Proposal* proposal : coverage.proposals) {
    const PinCount count = coverage.count(*proposal);
    rows.push_back({markdown::code(proposal->name), markdown::prose(proposal->title),
                    fraction(count.pinned, count.total)});
  }
  return markdown::table(rows);
}

std::string unpinned_rules(const Coverage& coverage) {
  std::vector<Row> rows{{"Rule", "Statement"}};
  for (const RuleCoverage& row : coverage.rules) {
    if (!row.pinned_by.empty()) continue;
    rows.push_back({markdown::code(row.rule->id), markdown::prose(row.rule->statement)});
  }
  if (rows.size() == 1) return {};
  const std::string doubt = doubt_about_gaps(coverage);
  return "## No case pins\n\n" + (doubt.empty() ? "" : doubt + "\n\n") + markdown::table(rows);
}

std::string cases_left_out(const Coverage& coverage) {
  if (coverage.left_out.empty()) return {};
  std::vector<Row> rows{{"Case", "Reason"}};
  for (const auto& [id, reason] : coverage.left_out) {
    rows.push_back({markdown::code(id), short_text(reason)});
  }
  return markdown::folded(counted(coverage.left_out.size(), "case") + " left out",
                          short_table(std::move(rows)));
}

std::string section_table(const Coverage& coverage, const Proposal& proposal) {
  auto tallies = tally_by_rule(coverage.run);
  std::vector<Row> rows{{"Section", "Rule", "Holds in", "Broken in", "Pinned by", "Refereed"}};
  add_names(rows.front(), coverage.run);
  const std::size_t width = rows.front().size();
  for (const Section& section : proposal.sections) {
    const std::vector<const Rule*> rules = rules_in(proposal, section);
    const std::string heading = markdown::prose(section.heading);
    if (rules.empty()) {
      rows.emplace_back(Row{heading, "No rule. " + markdown::prose(section.remark)}).resize(width);
    }
    for (const Rule* rule : rules) {
      const RuleCoverage& cases = coverage.of(*rule);
      Row row{rule == rules.front() ? heading : "",
              markdown::code(rule->id),
              std::to_string(cases.holds_in.size()),
              std::to_string(cases.broken_in.size()),
              cases.pinned_by.empty() ? "**none**" : std::to_string(cases.pinned_by.size()),
              has_referee(*rule) ? "yes" : "no"};
      std::vector<Tally>& scores = tallies[std::string(rule->id)];
      scores.resize(coverage.run.implementations.size());
      add_scores(row, scores);
      rows.push_back(std::move(row));
    }
  }
  return markdown::table(rows);
}

std::string some_cases(const std::vector<std::string>& ids) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < std::min(ids.size(), kCasesNamed); ++i) {
    names.push_back(markdown::code(ids[i]));
  }
  if (ids.size() > kCasesNamed) names.push_back(fmt::format("{} more", ids.size() - kCasesNamed));
  return names.empty() ? "none" : fmt::format("{}", fmt::join(names, ", "));
}

std::string question_table(const Coverage& coverage, const Proposal& proposal) {
  std::vector<Row> rows{{"Kind", "Question", "Our reading", "Cases"}};
  for (const Question& question : proposal.questions) {
    rows.push_back({std::string(to_string(question.kind)), markdown::prose(question.question),
                    markdown::prose(question.reading),
                    some_cases(coverage.of(*question.rule).pinned_by)});
  }
  return rows.size() == 1 ? "" : markdown::table(rows);
}

}  // namespace

std::string render_markdown(const RunRecord& run) {
  std::string_view verdict = gate_holds(run) ? "the gate holds" : "the gate fails";
  if (!run.complete) verdict = "the run was interrupted, and is incomplete";
  if (!run.error.empty()) verdict = "the job could not be done";
  std::string text = fmt::format("# fieldspec: {}\n\n", verdict);
  if (!run.error.empty()) text += markdown::code_block(defused(clip(run.error, kExplanationLimit)));
  text += fmt::format("{}, {} from the cache", counted(run.cases.size(), "case"),
                      counted(static_cast<std::size_t>(count_cached(run)), "result"));
  if (run.shard.count > 1) text += fmt::format(", shard {}/{}", run.shard.index, run.shard.count);
  return text + ".\n\n" + notes_of(run) + score_table(run) +
         explained(run, Standing::kAgainstGate, "Against the gate") +
         explained(run, Standing::kBadCase, "Faults of a case or of the oracle") +
         departures_by_rule(run) + known_failures(run) +
         explained(run, Standing::kNotTheFeature, "Not about the feature");
}

std::string render_markdown(const Coverage& coverage) {
  std::string text = fmt::format(
      "# fieldspec: {}\n\nMeasured over {}. A case pins a rule if a compiler that broke "
      "that rule alone would fail it.\n\n",
      headline(coverage), counted(coverage.measured, "case"));
  text += notes_of(coverage.run) + pin_totals(coverage);
  if (!coverage.run.implementations.empty()) text += score_table(coverage.run);
  text += cases_left_out(coverage) + unpinned_rules(coverage) + "## Sections and questions\n\n";
  for (const Proposal* proposal : coverage.proposals) {
    text += markdown::folded(
        proposal->name, section_table(coverage, *proposal) + question_table(coverage, *proposal));
  }
  return text;
}

}  // namespace fieldspec
