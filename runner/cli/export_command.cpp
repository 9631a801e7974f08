// `fieldspec export`: cases as UI tests for rustc's own suite, or as data for any other.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "reports/text.h"
#include "runner/cli/arguments.h"
#include "runner/cli/commands.h"
#include "runner/error.h"
#include "runner/export/export.h"
#include "runner/system/locations.h"

namespace fieldspec::cli {
namespace {

class ExportCommand : public Command {
 public:
  Usage usage() override {
    return {
        "export", "Write cases as UI tests for rustc's suite, or as data for any harness",
        joined(
            {{{"--to",
               "SUITE",
               &suite_,
               "`rustc` for UI tests, `data` for plain files and a manifest",
               {"rustc", "data"},
               true},
              {"DIR", "", &folder_, "The folder to write them in", {}, true}},
             selection_.options(),
             {{"--missing-from", "PATH", &missing_from_,
               "Only a smallest set for the rules and departures that these tests miss"},
              {"--force", "", &force_, "Replace files that no export wrote, or that were edited"},
              {"--impl", "NAME[=PROGRAM]", &rustc_,
               "The rustc whose words the tests get (default: rustc)"},
              {"-j,--jobs", "N", &jobs_, "Cases at a time (default: one for each processor)"}}}),
        "  fieldspec export --to rustc new-tests --missing-from tests/ui/structs"};
  }

  int run(Console& console) override {
    if (jobs_ < 1) throw RunnerError("--jobs must be at least 1");
    const ExportSummary summary = export_cases(
        {folder_,
         selection_.read(),
         rustc_,
         {missing_from_.begin(), missing_from_.end()},
         {.jobs = jobs_, .bounds = {.stop = stop_on_signals()}, .cache = default_cache_folder()},
         suite_ == "data" ? ExportTarget::kData : ExportTarget::kRustc,
         force_});
    console.print(defused(printable(describe(summary))));
    if (summary.written.empty() && missing_from_.empty())
      throw RunnerError("no case could be exported");
    return kExitHolds;
  }

 private:
  [[nodiscard]] std::string describe(const ExportSummary& summary) const {
    constexpr std::size_t kCasesNamed = 3;
    std::string text;
    for (const auto& [reason, ids] : summary.left_out) {
      text += fmt::format("Left out {}: {}\n",
                          ids.size() > kCasesNamed ? counted(ids.size(), "case")
                                                   : fmt::format("{}", fmt::join(ids, ", ")),
                          reason);
    }
    if (!missing_from_.empty()) {
      text += fmt::format("The tests miss {} of RFC 3681.\n",
                          counted(summary.missing_rules.size(), "rule"));
      for (const std::string& id : summary.written) {
        text += fmt::format("  {}{}\n", id,
                            std::ranges::count(summary.known_bugs, id) > 0 ? " (known bug)" : "");
      }
    }
    for (const std::string& quirk : summary.added_departures)
      text += fmt::format("Only the new tests show the departure {}.\n", quirk);
    for (const std::string& rule : summary.uncovered_rules)
      text += fmt::format("No case that can be exported pins {}.\n", rule);
    if (summary.removed > 0)
      text += fmt::format("Removed {} of an earlier export.\n", counted(summary.removed, "file"));
    if (suite_ == "data") {
      return text + fmt::format("Wrote {} to {}, with manifest.json.\n",
                                counted(summary.written.size(), "case"), folder_);
    }
    return text + fmt::format("Wrote {} to {}, with {}, in the words of {}.\n",
                              counted(summary.written.size(), "test"), folder_,
                              counted(summary.known_bugs.size(), "known bug"), summary.banner);
  }

  std::string suite_;
  std::string folder_;
  SelectionArguments selection_;
  std::vector<std::string> missing_from_;
  std::string rustc_ = "rustc";
  bool force_ = false;
  int jobs_ = default_jobs();
};

}  // namespace

std::unique_ptr<Command> export_command() { return std::make_unique<ExportCommand>(); }

}  // namespace fieldspec::cli
