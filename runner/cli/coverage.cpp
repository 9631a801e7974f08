// `fieldspec coverage`: which rules a suite of cases pins.
#include <fmt/format.h>

#include "reports/html.h"
#include "reports/markdown.h"
#include "runner/cli/arguments.h"
#include "runner/cli/commands.h"
#include "runner/coverage/measure.h"
#include "runner/error.h"

namespace fieldspec::cli {
namespace {

class CoverageCommand : public Command {
 public:
  Usage usage() override {
    return {
        "coverage",
        "Measure which rules the cases pin",
        {{"PATH", "", &paths_, "Files and folders of cases (default: the bundled corpus)"},
         {"--spec", "S", &spec_, "Only the rules of this spec (default: every proposal's)"},
         dialect_option(dialect_),
         {"--results", "RESULTS.json", &results_,
          "Add the implementations of a run; repeat it for shards"},
         {"--format",
          "FORMAT",
          &format_,
          "The form of the report",
          {"human", "json", "markdown", "html"}},
         {"--full", "", &in_full_, "In the human format, list sections and open questions too"},
         {"--fail-under", "PERCENT", &fail_under_, "Exit with 1 if fewer of the rules are pinned"},
         {"-j,--jobs", "N", &jobs_, "How many cases to measure at once"}},
        "A case pins a rule if its verdict, errors or output change when that rule alone is\n"
        "switched off.\n\n"
        "  fieldspec coverage --fail-under 100\n"
        "  fieldspec coverage tests/ui/structs --dialect rustc --spec rfc3681\n"
        "  fieldspec coverage --results run.json --format html > coverage.html"};
  }

  int run(Console& console) override {
    if (!(fail_under_ >= 0 && fail_under_ <= 100)) {
      throw RunnerError("--fail-under takes a percentage from 0 to 100");
    }
    if (jobs_ < 1) throw RunnerError("--jobs must be at least 1");
    const Coverage coverage =
        measure_coverage({.paths = {paths_.begin(), paths_.end()},
                          .spec = spec_ ? std::optional(Spec::parse(*spec_)) : std::nullopt,
                          .results = {results_.begin(), results_.end()},
                          .jobs = jobs_,
                          .dialect = optional_dialect(dialect_)});
    console.print(render(coverage, console.style()));
    const PinCount count = coverage.count();
    if (count.percent() >= fail_under_) return kExitHolds;
    console.print_aside(fmt::format("coverage is under {}%: {} rules are pinned\n", fail_under_,
                                    fraction(count.pinned, count.total)));
    return kExitFails;
  }

 private:
  [[nodiscard]] std::string render(const Coverage& coverage, Style style) const {
    if (format_ == "json") return render_json(coverage);
    if (format_ == "markdown") return render_markdown(coverage);
    if (format_ == "html") return render_html(coverage);
    return render_text(coverage, style, in_full_);
  }

  std::vector<std::string> paths_;
  std::optional<std::string> spec_;
  std::optional<std::string> dialect_;
  std::vector<std::string> results_;
  std::string format_ = "human";
  bool in_full_ = false;
  double fail_under_ = 0;
  int jobs_ = default_jobs();
};

}  // namespace

std::unique_ptr<Command> coverage_command() { return std::make_unique<CoverageCommand>(); }

}  // namespace fieldspec::cli
