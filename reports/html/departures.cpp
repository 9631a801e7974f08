// What a maintainer opens the report for: each cause of failure once, for one implementation, with
// its reason and its smallest case.
#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <span>
#include <utility>

#include "reports/causes.h"
#include "reports/html/parts.h"
#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec::html {
namespace {

constexpr std::size_t kMostRulesNamed = 3;
constexpr int kMostLinesShown = 16;
constexpr std::size_t kMostLinesMarked = 8;
constexpr std::size_t kMostLineBytes = 200;
constexpr std::size_t kMostDetailBytes = 1000;
constexpr std::size_t kMostCasesLinked = 200;

// The lines of the file on which an error is expected or was reported.
std::set<int> lines_referred_to(const Cause& cause, const std::string& file) {
  std::set<int> lines;
  const auto add = [&](const auto& errors) {
    for (const auto& error : errors) {
      if (error.file == file && lines.size() < kMostLinesMarked) lines.insert(error.line);
    }
  };
  const CaseRecord& record = cause.smallest();
  const Result& result = cause.result();
  if (record.expected) add(record.expected->diagnostics);
  if (result.observed) add(result.observed->errors);
  if (result.outcome == Outcome::kBadCase && file == record.sources.front().file)
    lines.insert(record.line);
  return lines;
}

// The marked lines and their neighbours, and the start of the code below the opening comment.
void add_excerpt(Element parent, const SourceText& source, const std::set<int>& marked) {
  Element figure = parent.add("figure");
  figure.add("figcaption").text(source.file);
  Element listing = figure.add("div", "source");
  int number = 0;
  int shown = 0;
  bool is_in_gap = false;
  for (const std::string_view line : split_lines(source.text)) {
    const bool is_marked = marked.contains(++number);
    if (shown == 0 && !is_marked && (line.starts_with("//") || trim(line).empty())) continue;
    if (++shown > kMostLinesShown && !is_marked && !marked.contains(number - 1) &&
        !marked.contains(number + 1)) {
      if (!std::exchange(is_in_gap, true)) listing.add("div", "line").add("code").text("…");
      continue;
    }
    is_in_gap = false;
    listing.add("div", is_marked ? "line marked" : "line")
        .set("data-line", std::to_string(number))
        .add("code")
        .text(clip(line.substr(0, line.find_last_not_of('\r') + 1), kMostLineBytes));
  }
}

void add_case_link(Element parent, std::string_view id) {
  parent.add("a", "id").set("href", case_link(id)).text(id);
}

void add_heading(Element heading, const Cause& cause, const RunRecord& run) {
  const Result& result = cause.result();
  if (result.outcome != Outcome::kBadCase)
    heading.text(run.implementations[cause.implementation].name + " ");
  const bool is_known = result.status == Status::kKnown;
  heading.add("span", is_known ? "cell known" : "cell bad")
      .text(is_known ? std::string(to_string(result.outcome)) : headline(result));
}

void add_facts(Element facts, const Cause& cause) {
  const CaseRecord& record = cause.smallest();
  const Result& result = cause.result();
  const auto add_fact = [&](std::string_view name) {
    facts.add("dt").text(name);
    return facts.add("dd");
  };
  const std::vector<std::string>& rules = charged_rules(record, result);
  const bool is_charged = is_departure(result.outcome) && !is_beyond_demands(result.outcome) &&
                          result.outcome != Outcome::kNotTheFeature;
  if (is_charged && !rules.empty() && rules.size() <= kMostRulesNamed) {
    Element list = add_fact("Rule");
    for (const std::string& rule : rules) {
      list.add("a", "id").set("href", rule_link(rule)).text(rule);
      list.text(" ");
    }
  }
  if (!result.causes.empty() && cause.phrase != result.reason) add_fact("Cause").text(cause.phrase);
  if (record.expected) add_fact("Expected").text(describe(*record.expected));
  if (result.observed && result.difference.empty())
    add_fact("Happened").text(describe(*result.observed));
  if (!result.detail.empty()) add_fact("Detail").text(clip(result.detail, kMostDetailBytes));
  if (!result.difference.empty())
    add_fact("Change").add("pre").text(clip(result.difference, kMostDetailBytes));
}

void add_example(Element example, const Cause& cause) {
  const CaseRecord& record = cause.smallest();
  add_case_link(example.add("p"), record.id);
  for (const SourceText& source : record.sources) {
    const std::set<int> marked = lines_referred_to(cause, source.file);
    if (&source == record.sources.data() || !marked.empty()) add_excerpt(example, source, marked);
  }
  if (cause.cases.size() == 1) return;
  Element others = example.add("details");
  others.add("summary").text("The smallest of " + counted(cause.cases.size(), "case"));
  Element list = others.add("ul");
  const std::size_t linked = std::min(cause.cases.size(), kMostCasesLinked);
  for (const CaseRecord* each : std::span(cause.cases).first(linked))
    add_case_link(list.add("li"), each->id);
  if (linked < cause.cases.size())
    list.add("li").text(fmt::format("and {} more", cause.cases.size() - linked));
}

void add_card(Element card, const Cause& cause, const RunRecord& run) {
  Element account = card.add("div");
  add_heading(account.add("h3"), cause, run);
  if (!cause.result().reason.empty()) account.add("p").prose(cause.result().reason);
  add_facts(account.add("dl"), cause);
  add_example(card.add("div"), cause);
}

}  // namespace

void add_departures(Element parent, const Subject& subject) {
  const auto add_group = [&](std::string_view title, const std::vector<Cause>& causes) {
    if (causes.empty()) return;
    Element section = parent.add("section", "group");
    section.add("h2").text(fmt::format("{} ({})", title, causes.size()));
    for (const Cause& each : causes)
      add_card(section.add("article", "card departure"), each, *subject.run);
  };
  const RunRecord& run = *subject.run;
  std::vector<Cause> known;
  std::vector<Cause> beyond;
  for (Cause& cause : find_causes(run, Standing::kKnown))
    (is_beyond_demands(cause.result().outcome) ? beyond : known).push_back(std::move(cause));
  add_group("New against the baseline", find_causes(run, Standing::kAgainstGate));
  add_group("Faults of a case or of the oracle", find_causes(run, Standing::kBadCase));
  add_group("Known departures", known);
  add_group("Known failures in what no proposal demands", beyond);
  add_group("Not about the feature", find_causes(run, Standing::kNotTheFeature));
}

}  // namespace fieldspec::html
