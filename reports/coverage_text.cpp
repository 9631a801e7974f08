// Coverage, for a terminal.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "reports/coverage.h"
#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr std::size_t kLeftOutListed = 10;

Cell pin_cell(PinCount count) {
  return {fraction(count.pinned, count.total),
          count.pinned == count.total ? Tone::kGood : Tone::kBad};
}

Cell score_cell(const Tally& sum) {
  if (sum.judged() == 0) return {"-", Tone::kFaint};
  return {fmt::format("{}/{}", sum.conforming(), sum.judged()),
          sum.conforming() == sum.judged() ? Tone::kGood : Tone::kBad};
}

class CoverageText {
 public:
  CoverageText(const Coverage& coverage, Style style)
      : coverage_(&coverage), style_(style), tallies_(tally_by_rule(coverage.run)) {}

  [[nodiscard]] std::string rule_table(const Proposal& proposal) const {
    std::vector<std::vector<Cell>> rows{{{fmt::format("{}", proposal.name), Tone::kStrong},
                                         {"holds", Tone::kStrong},
                                         {"broken", Tone::kStrong},
                                         {"pinned", Tone::kStrong},
                                         {"refereed", Tone::kStrong}}};
    for (const ImplementationRecord& implementation : coverage_->run.implementations) {
      rows.front().push_back({printable(implementation.name), Tone::kStrong});
    }
    for (const Rule* rule : proposal.rules) rows.push_back(rule_row(coverage_->of(*rule)));
    return render_table(rows, style_) + '\n';
  }

  [[nodiscard]] std::string sections(const Proposal& proposal) const {
    std::string text = style_(Tone::kStrong, fmt::format("Sections of {}", proposal.name)) + '\n';
    for (const Section& section : proposal.sections) {
      std::vector<std::string_view> ids;
      for (const Rule* rule : rules_in(proposal, section)) ids.push_back(rule->id);
      text += wrap(section.heading, 2);
      text += wrap(ids.empty() ? fmt::format("No rule. {}", section.remark)
                               : fmt::format("{}", fmt::join(ids, ", ")),
                   4);
    }
    return text + '\n';
  }

  [[nodiscard]] std::string questions(const Proposal& proposal) const {
    if (proposal.questions.empty()) return {};
    std::string text = style_(Tone::kStrong, fmt::format("Questions on {}", proposal.name)) + '\n';
    for (const Question& question : proposal.questions) {
      const std::vector<std::string>& cases = coverage_->of(*question.rule).pinned_by;
      text += wrap(fmt::format("[{}] {}", to_string(question.kind), question.question), 2);
      text += wrap(fmt::format("Reading: {}", question.reading), 4);
      text += wrap(cases.empty() ? "Cases: none"
                                 : printable(fmt::format("Cases: {}", fmt::join(cases, ", "))),
                   4);
    }
    return text + '\n';
  }

  [[nodiscard]] std::string missing() const {
    std::string text;
    for (const RuleCoverage& row : coverage_->rules) {
      if (!row.pinned_by.empty()) continue;
      text +=
          fmt::format("  {}\n{}", style_(Tone::kBad, row.rule->id), wrap(row.rule->statement, 4));
    }
    if (const std::string doubt = doubt_about_gaps(*coverage_); !doubt.empty())
      text += style_(Tone::kWarning, doubt) + '\n';
    return text.empty() ? text : style_(Tone::kStrong, "No case pins") + '\n' + text + '\n';
  }

  [[nodiscard]] std::string left_out(bool in_full) const {
    const std::vector<LeftOut>& cases = coverage_->left_out;
    if (cases.empty()) return {};
    const std::size_t listed = in_full ? cases.size() : std::min(cases.size(), kLeftOutListed);
    std::string text = style_(Tone::kWarning, counted(cases.size(), "case") + " left out") + '\n';
    for (std::size_t i = 0; i < listed; ++i) {
      const std::string_view reason = cases[i].reason;
      text +=
          printable(fmt::format("  {}: {}\n", cases[i].id, reason.substr(0, reason.find('\n'))));
    }
    if (listed < cases.size()) text += fmt::format("  and {} more\n", cases.size() - listed);
    return text + '\n';
  }

  [[nodiscard]] std::string totals() const {
    std::vector<std::vector<Cell>> rows{{{"spec", Tone::kStrong}, {"rules pinned", Tone::kStrong}}};
    for (const Proposal* proposal : coverage_->proposals) {
      rows.push_back({{std::string(proposal->name)}, pin_cell(coverage_->count(*proposal))});
    }
    return render_table(rows, style_) + fmt::format("\n{}, by {}.\n", headline(*coverage_),
                                                    counted(coverage_->measured, "case"));
  }

 private:
  [[nodiscard]] std::vector<Cell> rule_row(const RuleCoverage& row) const {
    std::vector<Cell> cells{{fmt::format("  {}", row.rule->id)},
                            {std::to_string(row.holds_in.size())},
                            {std::to_string(row.broken_in.size())},
                            row.pinned_by.empty()
                                ? Cell{"none", Tone::kBad}
                                : Cell{std::to_string(row.pinned_by.size()), Tone::kGood},
                            {has_referee(*row.rule) ? "yes" : "no"}};
    const auto found = tallies_.find(std::string(row.rule->id));
    for (std::size_t i = 0; i < coverage_->run.implementations.size(); ++i) {
      cells.push_back(score_cell(found == tallies_.end() ? Tally{} : found->second[i]));
    }
    return cells;
  }

  const Coverage* coverage_;
  Style style_;
  RuleTallies tallies_;
};

}  // namespace

std::string render_text(const Coverage& coverage, Style style, bool in_full) {
  const CoverageText parts(coverage, style);
  std::string text;
  for (const Proposal* proposal : coverage.proposals) {
    text += parts.rule_table(*proposal);
    if (in_full) text += parts.sections(*proposal) + parts.questions(*proposal);
  }
  for (const std::string& note : coverage.run.notes) text += "note: " + printable(note) + "\n\n";
  return text + parts.left_out(in_full) + parts.missing() + parts.totals();
}

}  // namespace fieldspec
