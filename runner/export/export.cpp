#include "runner/export/export.h"

#include <fmt/format.h>

#include <algorithm>

#include "runner/coverage/measure.h"
#include "runner/export/selection.h"
#include "runner/export/ui_test.h"
#include "runner/implementations/rustc.h"

namespace fieldspec {
namespace {

std::vector<std::string> rules_missed_by(const std::vector<std::filesystem::path>& tests,
                                         int jobs) {
  const Coverage coverage =
      measure_coverage({tests, Spec::parse("rfc3681"), {}, jobs, Dialect::kRustc});
  std::vector<std::string> missed;
  for (const RuleCoverage& row : coverage.rules) {
    if (row.rule->spec() == "rfc3681" && row.pinned_by.empty()) missed.emplace_back(row.rule->id);
  }
  return missed;
}

class Exporter {
 public:
  explicit Exporter(const ExportOptions& options)
      : options_(options),
        compiler_(open_implementations({options.rustc}, {}, options.exam.bounds)),
        examiner_(options.exam) {
    const auto* rustc = dynamic_cast<const Rustc*>(compiler_.front().get());
    if (rustc == nullptr || !rustc->profile().has_quirks)
      throw RunnerError(fmt::format("{} is no rustc", options.rustc));
    program_ = rustc->program();
    summary_.banner = rustc->profile().record.banner;
  }

  ExportSummary run() && {
    std::vector<Case> cases = selected_cases(options_.selection, options_.exam);
    std::erase_if(cases, [&](const Case& subject) {
      const std::string obstacle = export_obstacle(subject);
      if (!obstacle.empty() && options_.missing_from.empty())
        summary_.left_out[obstacle].push_back(subject.id);
      return !obstacle.empty();
    });
    const std::vector<UiTest> tests =
        options_.missing_from.empty() ? make_tests(cases) : make_missing(cases);
    for (std::size_t i = 0; i < tests.size(); ++i) {
      if (!tests[i].obstacle.empty()) continue;
      for (const auto& [file, text] : tests[i].files)
        write_file(options_.folder / file, text, Durability::kDisposable);
      summary_.written.push_back(cases[i].id);
      if (tests[i].is_known_bug) summary_.known_bugs.push_back(cases[i].id);
    }
    return std::move(summary_);
  }

 private:
  std::vector<UiTest> make_tests(std::span<const Case> cases) {
    const std::vector<CaseRecord> records = examiner_.examine(cases, compiler_);
    std::vector<UiTest> tests(cases.size());
    const Bounds& bounds = options_.exam.bounds;
    parallel_for(cases.size(), options_.exam.jobs, bounds.stop,
                 [&](std::size_t i, std::size_t /*worker*/) {
                   tests[i] = make_ui_test(cases[i], records[i], program_, bounds);
                 });
    if (is_set(bounds.stop)) throw Interrupted();
    for (std::size_t i = 0; i < cases.size(); ++i) {
      if (!tests[i].obstacle.empty()) summary_.left_out[tests[i].obstacle].push_back(cases[i].id);
    }
    return tests;
  }

  // Leaves in `cases` those that it chose. Of cases that pin the same rules, the shortest is taken.
  std::vector<UiTest> make_missing(std::vector<Case>& cases) {
    const std::vector<std::string>& rules = summary_.missing_rules =
        rules_missed_by(options_.missing_from, options_.exam.jobs);
    std::ranges::sort(cases, [](const Case& one, const Case& other) {
      return std::pair(one.program.root.text.size(), one.id) <
             std::pair(other.program.root.text.size(), other.id);
    });
    std::vector<std::uint64_t> pins = pins_as_rustc_tests(cases, rules, options_.exam.jobs);
    for (;;) {
      const std::vector<std::size_t> cover = smallest_cover(pins);
      std::vector<Case> chosen;
      for (const std::size_t index : cover) chosen.push_back(cases[index]);
      std::vector<UiTest> tests = make_tests(chosen);
      bool is_whole = true;
      std::uint64_t covered = 0;
      for (std::size_t i = 0; i < cover.size(); ++i) {
        covered |= pins[cover[i]];
        if (tests[i].obstacle.empty()) continue;
        pins[cover[i]] = 0;
        is_whole = false;
      }
      if (!is_whole) continue;
      for (std::size_t i = 0; i < rules.size(); ++i) {
        if (((covered >> i) & 1U) == 0) summary_.uncovered_rules.push_back(rules[i]);
      }
      cases = std::move(chosen);
      return tests;
    }
  }

  const ExportOptions& options_;
  Implementations compiler_;
  Examiner examiner_;
  std::filesystem::path program_;
  ExportSummary summary_;
};

}  // namespace

ExportSummary export_to_rustc(const ExportOptions& options) {
  require_writable(options.folder / "test.rs");
  return Exporter(options).run();
}

}  // namespace fieldspec
