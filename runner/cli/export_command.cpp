// `fieldspec export`: cases as UI tests for rustc's own suite.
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
        "export", "Write cases as UI tests that rustc's suite would take",
        joined({{{"--to", "SUITE", &suite_, "Whose tests to write", {"rustc"}, true},
                 {"DIR", "", &folder_, "The folder to write them in", {}, true}},
                selection_.options(),
                {{"--missing-from", "PATH", &missing_from_,
                  "Only a smallest set that pins the rules which these tests miss"},
                 {"--impl", "NAME[=PROGRAM]", &rustc_,
                  "The rustc whose words the tests get (default: rustc)"},
                 {"-j,--jobs", "N", &jobs_, "Cases at a time (default: one for each processor)"}}}),
        "  fieldspec export --to rustc new-tests --missing-from tests/ui/structs"};
  }

  int run(Console& console) override {
    if (jobs_ < 1) throw RunnerError("--jobs must be at least 1");
    const ExportSummary summary = export_to_rustc(
        {folder_,
         selection_.read(),
         rustc_,
         {missing_from_.begin(), missing_from_.end()},
         {.jobs = jobs_, .bounds = {.stop = stop_on_signals()}, .cache = default_cache_folder()}});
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
    for (const std::string& rule : summary.uncovered_rules)
      text += fmt::format("No case that can be exported pins {}.\n", rule);
    return text + fmt::format("Wrote {} to {}, with {}, in the words of {}.\n",
                              counted(summary.written.size(), "test"), folder_,
                              counted(summary.known_bugs.size(), "known bug"), summary.banner);
  }

  std::string suite_;
  std::string folder_;
  SelectionArguments selection_;
  std::vector<std::string> missing_from_;
  std::string rustc_ = "rustc";
  int jobs_ = default_jobs();
};

}  // namespace

std::unique_ptr<Command> export_command() { return std::make_unique<ExportCommand>(); }

}  // namespace fieldspec::cli
