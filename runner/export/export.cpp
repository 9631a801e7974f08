#include "runner/export/export.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "reports/text.h"
#include "runner/export/data.h"
#include "runner/export/folder.h"
#include "runner/export/selection.h"
#include "runner/export/ui_test.h"
#include "runner/implementations/rustc.h"
#include "runner/search/arbiter.h"

namespace fieldspec {
namespace {

constexpr const char* kNameTaken = "another case has a file of the same name";

class UiExporter {
 public:
  UiExporter(const ExportOptions& options, ExportSummary& summary)
      : options_(options),
        arbiter_(open_implementations({options.rustc}, {}, options.exam.bounds), options.exam),
        summary_(summary) {
    const auto* rustc = dynamic_cast<const Rustc*>(&arbiter_.implementation());
    if (rustc == nullptr || !rustc->profile().has_quirks)
      throw RunnerError(fmt::format("{} is no rustc", options.rustc));
    program_ = rustc->program();
    summary_.banner = rustc->profile().record.banner;
  }

  void add(std::vector<Case> cases, ExportFolder& folder) {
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
      const bool is_added = folder.add(cases[i].id, tests[i].files);
      (is_added ? summary_.written : summary_.left_out[kNameTaken]).push_back(cases[i].id);
      if (is_added && tests[i].is_known_bug) summary_.known_bugs.push_back(cases[i].id);
    }
  }

 private:
  std::vector<std::string> issues_of(const Case& subject, const CaseRecord& record) {
    std::vector<std::string> issues;
    auto found = search::Arbiter::disagreement_in(subject, record);
    if (!found) return issues;
    forget_expectation(found->subject);
    for (const std::string& id : arbiter_.explaining_quirks(*found)) {
      const Rule* quirk = find_rule(id);
      if (quirk != nullptr && !quirk->issue.empty())
        issues.push_back(replace_all(quirk->issue, "rust-lang/rust#", "#"));
    }
    return issues;
  }

  std::vector<UiTest> make_tests(std::span<const Case> cases) {
    const std::vector<CaseRecord> records = arbiter_.examine(cases);
    std::vector<Purpose> purposes(cases.size());
    for (std::size_t i = 0; i < cases.size(); ++i)
      purposes[i].issues = issues_of(cases[i], records[i]);
    std::vector<UiTest> tests(cases.size());
    for_each_with_oracle(cases.size(), options_.exam, [&](std::size_t i, Oracle& oracle) {
      const std::vector<std::string>& at_fault = records[i].results.front().at_fault;
      for (const std::string& id :
           at_fault.empty() ? rules_it_is_about(cases[i], records[i], oracle) : at_fault) {
        purposes[i].rules.push_back(find_rule(id));
      }
      tests[i] = make_ui_test(cases[i], records[i], purposes[i], program_, options_.exam.bounds);
    });
    for (std::size_t i = 0; i < cases.size(); ++i) {
      if (!tests[i].obstacle.empty()) summary_.left_out[tests[i].obstacle].push_back(cases[i].id);
    }
    return tests;
  }

  // Leaves in `cases` those that it chose. Of cases that fill the same gaps, the shortest is taken.
  std::vector<UiTest> make_missing(std::vector<Case>& cases) {
    const Gaps gaps = gaps_in(options_.missing_from, options_.exam);
    summary_.missing_rules = gaps.rules;
    std::ranges::sort(cases, [](const Case& one, const Case& other) {
      return std::pair(one.program.root.text.size(), one.id) <
             std::pair(other.program.root.text.size(), other.id);
    });
    std::vector<std::uint64_t> filled = gaps_filled(cases, gaps, options_.exam);
    for (;;) {
      const std::vector<std::size_t> cover = smallest_cover(filled);
      std::vector<Case> chosen;
      for (const std::size_t index : cover) chosen.push_back(cases[index]);
      std::vector<UiTest> tests = make_tests(chosen);
      bool is_whole = true;
      std::uint64_t covered = 0;
      for (std::size_t i = 0; i < cover.size(); ++i) {
        std::uint64_t really = tests[i].obstacle.empty() ? filled[cover[i]] : 0;
        if (!tests[i].is_known_bug) really &= gaps.rule_bits();
        is_whole = std::exchange(filled[cover[i]], really) == really && is_whole;
        covered |= really;
      }
      if (!is_whole) continue;
      summary_.uncovered_rules = gaps.names(gaps.rule_bits() & ~covered);
      summary_.added_departures = gaps.names(covered & ~gaps.rule_bits());
      cases = std::move(chosen);
      return tests;
    }
  }

  const ExportOptions& options_;
  search::Arbiter arbiter_;
  std::filesystem::path program_;
  ExportSummary& summary_;
};

void add_data(const std::vector<Case>& cases, const ExamOptions& exam, ExportFolder& folder,
              ExportSummary& summary) {
  const std::vector<CaseRecord> records = Examiner(exam).consult_oracle(cases);
  std::vector<DataCase> made(cases.size());
  for_each_with_oracle(cases.size(), exam, [&](std::size_t i, Oracle& oracle) {
    made[i] = records[i].expected ? make_data_case(cases[i], records[i], oracle)
                                  : DataCase{.obstacle = records[i].results.front().detail};
  });
  Json entries = Json::array();
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (made[i].obstacle.empty() && !folder.add(cases[i].id, made[i].files))
      made[i].obstacle = kNameTaken;
    const bool is_added = made[i].obstacle.empty();
    (is_added ? summary.written : summary.left_out[made[i].obstacle]).push_back(cases[i].id);
    if (is_added) entries.push_back(std::move(made[i].entry));
  }
  static_cast<void>(folder.add("manifest", {{"manifest.json", manifest_of(std::move(entries))}}));
}

// Whether the export stands for all that the folder is to hold. A manifest always does.
bool is_whole(const ExportOptions& options) {
  const Selection& selection = options.selection;
  const auto is_folder = [](const std::filesystem::path& path) { return is_directory(path); };
  return options.target == ExportTarget::kData ||
         (options.missing_from.empty() && selection.filters.empty() && selection.rules.empty() &&
          selection.shard.count == 1 && std::ranges::all_of(selection.paths, is_folder));
}

}  // namespace

ExportSummary export_cases(const ExportOptions& options) {
  if (options.target == ExportTarget::kData && !options.missing_from.empty())
    throw RunnerError("--missing-from measures rustc's tests, so it goes only with `--to rustc`");
  ExportFolder folder(options.folder);
  ExportSummary summary;
  const std::vector<Case> cases = selected_cases(options.selection, options.exam);
  if (options.target == ExportTarget::kData) {
    add_data(cases, options.exam, folder, summary);
  } else {
    UiExporter(options, summary).add(cases, folder);
  }
  if (summary.written.empty()) return summary;
  std::optional<std::set<std::string>> renewed;
  if (!is_whole(options)) renewed.emplace(summary.written.begin(), summary.written.end());
  summary.removed = folder.write(renewed, options.force);
  return summary;
}

}  // namespace fieldspec
