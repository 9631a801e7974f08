// Counts over a traced text, and its forms for a terminal, in JSON and in Markdown.
#include "reports/book/traced_text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "reports/json.h"
#include "reports/markdown_writer.h"
#include "reports/text.h"

namespace fieldspec::book {
namespace {

constexpr std::size_t kOpeningShown = 80;

const Passage* passage_of(const TracedText& traced, std::size_t mark) {
  return mark < traced.text.passages.size() ? &traced.text.passages[mark] : nullptr;
}

std::vector<std::string_view> ids_of(const Mark& mark) {
  std::vector<std::string_view> ids;
  for (const Rule* rule : mark.rules) ids.push_back(rule->id);
  return ids;
}

// "Rules: a, b.", "No rule. Motivation.", or what a passage that is no longer traced had.
std::string describe_mark(const Mark& mark) {
  if (mark.state == Mark::State::kUntraced) return "It has no rule, and no reason to need none.";
  const bool holds = mark.state == Mark::State::kTraced;
  if (mark.rules.empty()) return (holds ? "No rule. " : "It needed no rule. ") + mark.why;
  return fmt::format("{} {}.", holds ? "It states" : "It stated", fmt::join(ids_of(mark), ", "));
}

std::string place_of_mark(const TracedText& traced, std::size_t mark) {
  const Passage* passage = passage_of(traced, mark);
  return passage == nullptr ? traced.file : fmt::format("{}:{}", traced.file, passage->line);
}

std::string show_mark(const TracedText& traced, std::size_t index, Style style) {
  const Mark& mark = traced.marks[index];
  const Tone tone = mark.state == Mark::State::kTraced ? Tone::kGood : Tone::kBad;
  std::string text =
      fmt::format("{}: {}, under \"{}\", digest {}\n", printable(place_of_mark(traced, index)),
                  style(tone, to_string(mark.state)), printable(mark.section), mark.digest);
  if (const Passage* passage = passage_of(traced, index)) {
    text += fmt::format("  > {}\n", printable(clip(passage->words, kOpeningShown)));
  }
  return text + wrap(printable(describe_mark(mark)), 2);
}

std::vector<const Rule*> unpinned_rules(const TracedText& traced, const Coverage& coverage) {
  std::vector<const Rule*> rules;
  for (const RuleCoverage* row : traced.rules(coverage)) {
    if (row->pinned_by.empty()) rules.push_back(row->rule);
  }
  return rules;
}

markdown::Row markdown_row(const TracedText& traced, std::size_t index) {
  const Mark& mark = traced.marks[index];
  const Passage* passage = passage_of(traced, index);
  return {passage == nullptr ? "" : std::to_string(passage->line), markdown::text(mark.section),
          passage == nullptr ? "" : markdown::text(clip(passage->words, kOpeningShown)),
          std::string(to_string(mark.state)), markdown::prose(describe_mark(mark))};
}

}  // namespace

std::string_view to_string(Mark::State state) {
  constexpr std::array kNames = {"traced", "untraced", "changed", "gone"};
  return kNames.at(static_cast<std::size_t>(state));
}

const RuleCoverage* find_measured(const Coverage& coverage, const Rule& rule) {
  const auto found = std::ranges::find(coverage.rules, &rule, &RuleCoverage::rule);
  return found == coverage.rules.end() ? nullptr : &*found;
}

PinCount TracedText::count_traced() const {
  return {static_cast<std::size_t>(std::ranges::count(marks, Mark::State::kTraced, &Mark::state)),
          marks.size()};
}

std::vector<const RuleCoverage*> TracedText::rules(const Coverage& coverage) const {
  std::vector<const RuleCoverage*> rows;
  for (const RuleCoverage& row : coverage.rules) {
    const auto states_it = [&](const Mark& mark) {
      return std::ranges::count(mark.rules, row.rule) > 0;
    };
    if (std::ranges::any_of(marks, states_it)) rows.push_back(&row);
  }
  return rows;
}

PinCount TracedText::count_pinned(const Coverage& coverage) const {
  const std::size_t total = rules(coverage).size();
  return {total - unpinned_rules(*this, coverage).size(), total};
}

std::string headline(const TracedText& traced, const Coverage& coverage) {
  const PinCount passages = traced.count_traced();
  const PinCount rules = traced.count_pinned(coverage);
  return fmt::format("{} passages traced, and {} of their rules pinned",
                     fraction(passages.pinned, passages.total),
                     fraction(rules.pinned, rules.total));
}

std::string render_text(const TracedText& traced, const Coverage& coverage, Style style,
                        bool in_full) {
  std::string text;
  for (std::size_t i = 0; i < traced.marks.size(); ++i) {
    if (in_full || traced.marks[i].state != Mark::State::kTraced) {
      text += show_mark(traced, i, style) + '\n';
    }
  }
  for (const Rule* rule : unpinned_rules(traced, coverage)) {
    text +=
        fmt::format("No case pins {}\n{}\n", style(Tone::kBad, rule->id), wrap(rule->statement, 2));
  }
  return text + fmt::format("{} is {}.\n{}, by {}.\n", printable(traced.file),
                            traced.proposal == nullptr
                                ? "no text that has a trace; give one with --trace"
                                : fmt::format("the text of {}", traced.proposal->name),
                            headline(traced, coverage), counted(coverage.measured, "case"));
}

std::string render_json(const TracedText& traced, const Coverage& coverage) {
  Json passages = Json::array();
  for (std::size_t i = 0; i < traced.marks.size(); ++i) {
    const Mark& mark = traced.marks[i];
    const Passage* passage = passage_of(traced, i);
    passages.push_back({{"section", mark.section},
                        {"line", passage == nullptr ? Json() : Json(passage->line)},
                        {"digest", mark.digest},
                        {"state", to_string(mark.state)},
                        {"rules", ids_of(mark)},
                        {"why", mark.why}});
  }
  const PinCount count = traced.count_traced();
  const PinCount rules = traced.count_pinned(coverage);
  Json report = Json::parse(fieldspec::render_json(coverage));
  report["text"] = {
      {"file", traced.file},
      {"spec", traced.proposal == nullptr ? Json() : Json(traced.proposal->name)},
      {"summary", {{"traced", count.pinned}, {"total", count.total}, {"percent", count.percent()}}},
      {"rules_summary",
       {{"pinned", rules.pinned}, {"total", rules.total}, {"percent", rules.percent()}}},
      {"passages", passages}};
  return dump_json(report);
}

std::string render_markdown(const TracedText& traced, const Coverage& coverage) {
  std::vector<markdown::Row> all{{"Line", "Section", "Passage", "State", "Mark"}};
  std::vector<markdown::Row> listed = all;
  for (std::size_t i = 0; i < traced.marks.size(); ++i) {
    all.push_back(markdown_row(traced, i));
    if (traced.marks[i].state != Mark::State::kTraced) listed.push_back(all.back());
  }
  std::string text = fmt::format("# Coverage of {}\n\n{}.\n\n", markdown::code(traced.file),
                                 headline(traced, coverage));
  if (listed.size() > 1) text += markdown::table(listed);
  for (const Rule* rule : unpinned_rules(traced, coverage)) {
    text += fmt::format("No case pins `{}`: {}\n\n", rule->id, markdown::prose(rule->statement));
  }
  return text + markdown::folded("Every passage", markdown::table(all));
}

}  // namespace fieldspec::book
