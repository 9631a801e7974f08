// What a maintainer opens the report for: what is new against the baseline, and then each known
// departure once, with its reason and its smallest case.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "reports/html/parts.h"
#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec::html {
namespace {

constexpr std::size_t kMostRulesNamed = 3;
constexpr std::size_t kMostLinesShown = 16;
constexpr std::size_t kMostLineBytes = 200;
constexpr std::size_t kMostCasesLinked = 200;

// The results that have one cause, of whichever implementations.
struct Departure {
  const CaseRecord* smallest = nullptr;
  const Result* result = nullptr;  // On that case.
  std::set<std::size_t> implementations = {};
  std::set<std::string_view> cases = {};
};

std::size_t size_of(const CaseRecord& record) {
  std::size_t size = 0;
  for (const SourceText& source : record.sources) size += source.text.size();
  return size;
}

// A known failure's cause is its reason. For any other, its kind and rules are the best guess.
std::string cause_of(const CaseRecord& record, const Result& result) {
  if (result.status == Status::kKnown) return result.reason;
  if (result.status == Status::kError) return record.id;
  const std::vector<std::string>& rules = charged_rules(record, result);
  const std::string named =
      rules.size() <= kMostRulesNamed ? fmt::format("{}", fmt::join(rules, " ")) : "";
  return fmt::format("{} {} {} {}", headline(result), result.seen, result.reason, named);
}

// In the order of the implementations, and for each the most widespread first.
std::vector<Departure> find_departures(const RunRecord& run, bool (*is_wanted)(Status)) {
  std::map<std::string, Departure> by_cause;
  for (const CaseRecord& record : run.cases) {
    for (std::size_t i = 0; i < record.results.size(); ++i) {
      const Result& result = record.results[i];
      if (!is_wanted(result.status)) continue;
      Departure& departure = by_cause[cause_of(record, result)];
      departure.implementations.insert(i);
      departure.cases.insert(record.id);
      if (departure.smallest != nullptr && size_of(*departure.smallest) <= size_of(record))
        continue;
      departure.smallest = &record;
      departure.result = &result;
    }
  }
  std::vector<Departure> departures;
  for (auto& entry : by_cause) departures.push_back(std::move(entry.second));
  std::ranges::sort(departures, {}, [](const Departure& each) {
    return std::tuple(*each.implementations.begin(), -std::ssize(each.cases), each.smallest->id);
  });
  return departures;
}

// The code alone, without the comments and directives at its top.
std::string excerpt_of(const CaseRecord& record) {
  if (record.sources.empty()) return "";
  std::string text;
  std::size_t count = 0;
  for (const std::string_view line : split_lines(record.sources.front().text)) {
    if (count == 0 && (line.starts_with("//") || trim(line).empty())) continue;
    if (++count > kMostLinesShown) return text + "…";
    text += clip(line, kMostLineBytes) + '\n';
  }
  return text;
}

void add_case_link(Element parent, std::string_view id) {
  parent.add("a", "id").set("href", case_link(id)).text(id);
}

void add_cause(Element part, const Departure& departure, const RunRecord& run) {
  const Result& result = *departure.result;
  std::vector<std::string_view> names;
  for (const std::size_t index : departure.implementations)
    names.emplace_back(run.implementations[index].name);
  Element heading = part.add("h3").text(fmt::format("{} ", fmt::join(names, ", ")));
  const bool is_known = result.status == Status::kKnown;
  heading.add("span", is_known ? "cell known" : "cell bad")
      .text(is_known ? std::string(to_string(result.outcome)) : headline(result));
  if (!result.reason.empty()) part.add("p").prose(result.reason);
  Element facts = part.add("dl");
  const auto add_fact = [&](std::string_view name) {
    facts.add("dt").text(name);
    return facts.add("dd");
  };
  const std::vector<std::string>& rules = charged_rules(*departure.smallest, result);
  if (!rules.empty() && rules.size() <= kMostRulesNamed) {
    Element list = add_fact("Rule");
    for (const std::string& rule : rules) {
      list.add("a", "id").set("href", rule_link(rule)).text(rule);
      list.text(" ");
    }
  }
  if (departure.smallest->expected)
    add_fact("Expected").text(describe(*departure.smallest->expected));
  const bool is_rewriting =
      result.outcome == Outcome::kChangedMeaning || result.outcome == Outcome::kMissingDefault;
  add_fact("Happened")
      .text(result.observed && !is_rewriting ? describe(*result.observed)
                                             : clip(result.detail, 1000));
}

void add_departure(Element card, const Departure& departure, const RunRecord& run) {
  add_cause(card.add("div"), departure, run);
  Element example = card.add("div");
  add_case_link(example.add("p"), departure.smallest->id);
  example.add("pre").text(excerpt_of(*departure.smallest));
  if (departure.cases.size() == 1) return;
  Element others = example.add("details");
  others.add("summary").text("The smallest of " + counted(departure.cases.size(), "case"));
  Element list = others.add("ul");
  std::size_t count = 0;
  for (const std::string_view id : departure.cases) {
    if (++count <= kMostCasesLinked) add_case_link(list.add("li"), id);
  }
  if (count > kMostCasesLinked)
    list.add("li").text(fmt::format("and {} more", count - kMostCasesLinked));
}

}  // namespace

void add_departures(Element parent, const Subject& subject) {
  const auto add_group = [&](std::string_view title, bool (*is_wanted)(Status)) {
    const std::vector<Departure> departures = find_departures(*subject.run, is_wanted);
    Element section = parent.add("section", "group");
    section.add("h2").text(fmt::format("{} ({})", title, departures.size()));
    for (const Departure& each : departures)
      add_departure(section.add("article", "card departure"), each, *subject.run);
  };
  add_group("New against the baseline", fails_gate);
  add_group("Known departures", [](Status status) { return status == Status::kKnown; });
}

}  // namespace fieldspec::html
