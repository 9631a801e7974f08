// One program's judgements under several specs, side by side.
#include "reports/comparison.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "reports/json.h"
#include "reports/summary.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr int kComparisonFormat = 1;

std::vector<std::string> held_rules(const Judgement& judgement, bool of_stable) {
  std::vector<std::string> rules;
  for (const RuleUse& use : judgement.rules) {
    if (use.held && (find_rule(use.rule)->spec() == "stable") == of_stable)
      rules.push_back(use.rule);
  }
  return rules;
}

// What the program prints, or else the first thing that stands in its way.
std::string consequence(const Judgement& judgement) {
  if (!judgement.diagnostics.empty()) {
    const Diagnostic& first = judgement.diagnostics.front();
    return fmt::format("line {}: {}", first.line, first.message);
  }
  if (!judgement.output) return "not run";
  const std::string output = judgement.output->empty() ? "no output" : quote(*judgement.output);
  const int exit_code = judgement.exit_code.value_or(0);
  return exit_code == 0 ? output : fmt::format("{}, exit code {}", output, exit_code);
}

Tone tone_of(Verdict verdict) {
  if (verdict == Verdict::kAccept) return Tone::kGood;
  return verdict == Verdict::kReject ? Tone::kBad : Tone::kWarning;
}

// A code span keeps text as text; only a bar must still be escaped, for the table's sake.
std::string code_cell(std::string_view text) {
  std::string fence = "`";
  while (text.find(fence) != std::string_view::npos) fence += '`';
  return fmt::format("{0}{1}{2}{1}{0}", fence, fence.size() > 1 ? " " : "",
                     replace_all(replace_all(printable(text), "\n", " "), "|", "\\|"));
}

}  // namespace

std::vector<std::string> deciding_rules(const Judgement& judgement) {
  std::vector<std::string> rules;
  if (judgement.verdict == Verdict::kAccept) {
    rules = held_rules(judgement, false);
    return rules.empty() ? held_rules(judgement, true) : rules;
  }
  for (const Diagnostic& diagnostic : judgement.diagnostics) {
    if (!diagnostic.rule.empty() && std::ranges::find(rules, diagnostic.rule) == rules.end()) {
      rules.push_back(diagnostic.rule);
    }
  }
  return rules;
}

std::string render_comparison(const Comparison& comparison, Style style) {
  std::vector<std::vector<Cell>> rows(1);
  for (const char* heading : {"spec", "verdict", "deciding rules", "output, or first error"}) {
    rows.front().push_back({heading, Tone::kStrong});
  }
  for (const ComparisonRow& row : comparison) {
    const Verdict verdict = row.judgement.verdict;
    rows.push_back({{row.spec},
                    {std::string(to_string(verdict)), tone_of(verdict)},
                    {row.rules.empty() ? "-" : row.rules.front(), Tone::kAccent},
                    {consequence(row.judgement)}});
    for (std::size_t i = 1; i < row.rules.size(); ++i) {
      rows.push_back({{}, {}, {row.rules[i], Tone::kAccent}, {}});
    }
  }
  return render_table(rows, style);
}

Json comparison_json(const Comparison& comparison) {
  Json results = Json::array();
  for (const ComparisonRow& row : comparison) {
    results.push_back(judgement_json(row.judgement, row.spec));
    results.back()["deciding_rules"] = row.rules;
  }
  return results;
}

std::string render_comparison_json(const Comparison& comparison) {
  return dump_json({{"format", kComparisonFormat}, {"results", comparison_json(comparison)}});
}

std::string render_comparison_markdown(const Comparison& comparison) {
  std::string text =
      "| Spec | Verdict | Deciding rules | Output, or first error |\n|---|---|---|---|\n";
  for (const ComparisonRow& row : comparison) {
    std::vector<std::string> rules;
    std::ranges::transform(row.rules, std::back_inserter(rules), code_cell);
    text += fmt::format("| `{}` | {} | {} | {} |\n", row.spec, to_string(row.judgement.verdict),
                        fmt::join(rules, ", "), code_cell(consequence(row.judgement)));
  }
  return text;
}

}  // namespace fieldspec
