#include "reports/spec_diff.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "reports/json.h"
#include "reports/markdown_writer.h"
#include "reports/text.h"

namespace fieldspec {
namespace {

constexpr int kSpecDiffFormat = 1;

std::string heading_of(const SpecDifference& difference) {
  return fmt::format("{} ({})", difference.kind, counted(difference.count, "program"));
}

std::string listing_of(const SpecDifference& difference) {
  std::string text = difference.source;
  for (const CrateSource& crate : difference.program.dependencies) {
    text += fmt::format("\n// The crate `{}`:\n{}", crate.name, crate.text);
  }
  return text;
}

std::string conclusion_of(const SpecDiff& diff) {
  std::string text =
      fmt::format("{} and {}: {} of difference in {}", diff.first, diff.second,
                  counted(diff.differences.size(), "kind"), counted(diff.programs, "program"));
  if (diff.undecided > 0)
    text += fmt::format(", of which {} could not be compared", diff.undecided);
  const bool changes_meaning =
      std::ranges::any_of(diff.differences, &SpecDifference::behaves_differently);
  return text + (changes_meaning ? ". Some are valid under both, but behave differently.\n"
                                 : ". None that is valid under both behaves differently.\n");
}

}  // namespace

bool SpecDifference::behaves_differently() const {
  return std::ranges::all_of(
      results, [](const ComparisonRow& row) { return row.judgement.verdict == Verdict::kAccept; });
}

std::string render_spec_diff(const SpecDiff& diff, Style style) {
  std::string text;
  for (const SpecDifference& difference : diff.differences) {
    const Tone tone = difference.behaves_differently() ? Tone::kBad : Tone::kStrong;
    text += style(tone, heading_of(difference)) + "\n\n";
    const std::string listing = printable(listing_of(difference));
    for (const std::string_view line : split_lines(listing)) {
      text += line.empty() ? "\n" : fmt::format("  | {}\n", line);
    }
    text += "\n" + render_comparison(difference.results, style) + "\n";
  }
  return defused(text) + conclusion_of(diff);
}

std::string render_spec_diff_json(const SpecDiff& diff) {
  Json differences = Json::array();
  for (const SpecDifference& difference : diff.differences) {
    Json dependencies = Json::object();
    for (const CrateSource& crate : difference.program.dependencies) {
      dependencies[crate.name] = crate.text;
    }
    differences.push_back({{"kind", difference.kind},
                           {"count", difference.count},
                           {"behaves_differently", difference.behaves_differently()},
                           {"source", difference.source},
                           {"dependencies", dependencies},
                           {"results", comparison_json(difference.results)}});
  }
  return dump_json({{"format", kSpecDiffFormat},
                    {"specs", Json::array({diff.first, diff.second})},
                    {"programs", diff.programs},
                    {"undecided", diff.undecided},
                    {"differences", differences}});
}

std::string render_spec_diff_markdown(const SpecDiff& diff) {
  std::string text = conclusion_of(diff);
  for (const SpecDifference& difference : diff.differences) {
    text += fmt::format("\n### {}\n\n{}\n{}", heading_of(difference),
                        markdown::code_block(listing_of(difference)),
                        render_comparison_markdown(difference.results));
  }
  return text;
}

}  // namespace fieldspec
