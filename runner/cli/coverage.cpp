// `fieldspec coverage`: which rules a suite of cases pins.
#include <fmt/format.h>

#include <algorithm>

#include "reports/html.h"
#include "reports/markdown.h"
#include "runner/book/trace.h"
#include "runner/cli/arguments.h"
#include "runner/cli/commands.h"
#include "runner/coverage/measure.h"
#include "runner/error.h"

namespace fieldspec::cli {
namespace {

class CoverageCommand : public Command {
 public:
  Usage usage() override {
    return {"coverage",
            "Measure which rules the cases pin",
            {{"PATH", "", &paths_, "Files and folders of cases (default: the bundled corpus)"},
             {"--spec", "S", &spec_, "Only the rules of this spec (default: every proposal's)"},
             dialect_option(dialect_),
             {"--results", "RESULTS.json", &results_,
              "Add the implementations of a run; repeat it for shards"},
             {"--text", "FILE", &text_, "Trace a proposal's own Markdown, passage by passage"},
             {"--trace", "TRACE.toml", &trace_, "Use this trace of the text, not a bundled one"},
             {"--format",
              "FORMAT",
              &format_,
              "The form of the report",
              {"human", "json", "markdown", "html"}},
             {"--full", "", &in_full_,
              "In the human format, list sections and open questions too, or every passage"},
             {"--fail-under", "PERCENT", &fail_under_,
              "Exit with 1 if fewer of the rules are pinned, or of the passages traced"},
             {"-j,--jobs", "N", &jobs_, "How many cases to measure at once"}},
            "A case pins a rule if a compiler that broke that rule alone would fail it.\n\n"
            "  fieldspec coverage --fail-under 100\n"
            "  fieldspec coverage tests/ui/structs --dialect rustc --spec rfc3681\n"
            "  fieldspec coverage --results run.json --format html > coverage.html\n"
            "  fieldspec coverage --text 3681-default-field-values.md --format html > traced.html"};
  }

  int run(Console& console) override {
    if (!(fail_under_ >= 0 && fail_under_ <= 100)) {
      throw RunnerError("--fail-under takes a percentage from 0 to 100");
    }
    if (jobs_ < 1) throw RunnerError("--jobs must be at least 1");
    if (trace_ && !text_) throw RunnerError("--trace needs --text, the text that it traces");
    std::optional<book::TracedText> traced;
    if (text_) traced = book::trace_text(*text_, optional_path(trace_), optional_spec(spec_));
    const Coverage coverage =
        measure_coverage({.paths = {paths_.begin(), paths_.end()},
                          .spec = spec_ ? std::optional(Spec::parse(*spec_)) : std::nullopt,
                          .results = {results_.begin(), results_.end()},
                          .jobs = jobs_,
                          .dialect = optional_dialect(dialect_)});
    if (!traced) {
      console.print(render(coverage, console.style()));
      return hold_to_limit(coverage.count(), "rules are pinned", console);
    }
    console.print(render(*traced, coverage, console.style()));
    const int by_passages = hold_to_limit(traced->count_traced(), "passages are traced", console);
    return std::max(by_passages, hold_to_limit(traced->count_pinned(coverage),
                                               "of the text's rules are pinned", console));
  }

 private:
  int hold_to_limit(PinCount count, std::string_view what, Console& console) const {
    if (count.percent() >= fail_under_) return kExitHolds;
    console.print_aside(fmt::format("coverage is under {}%: {} {}\n", fail_under_,
                                    fraction(count.pinned, count.total), what));
    return kExitFails;
  }

  [[nodiscard]] std::string render(const book::TracedText& traced, const Coverage& coverage,
                                   Style style) const {
    if (format_ == "json") return render_json(traced, coverage);
    if (format_ == "markdown") return render_markdown(traced, coverage);
    if (format_ == "html") return render_html(traced, coverage);
    return render_text(traced, coverage, style, in_full_);
  }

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
  std::optional<std::string> text_;
  std::optional<std::string> trace_;
  std::string format_ = "human";
  bool in_full_ = false;
  double fail_under_ = 0;
  int jobs_ = default_jobs();
};

}  // namespace

std::unique_ptr<Command> coverage_command() { return std::make_unique<CoverageCommand>(); }

}  // namespace fieldspec::cli
