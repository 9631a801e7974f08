// The subcommand that finds where two specs differ.
#include "runner/cli/commands.h"
#include "runner/error.h"
#include "runner/search/jobs.h"

namespace fieldspec::cli {
namespace {

class DiffCommand : public Command {
 public:
  Usage usage() override {
    return {
        "diff",
        "Find where two specs differ, with the smallest program for each kind of difference",
        {{"PATH", "", &paths_, "Cases to try, or folders of them (default: the bundled corpus)"},
         {"--spec", "S", &specs_, "A spec to compare; give exactly two"},
         {"--count", "N", &count_, "How many programs to generate for each spec (default: 1000)"},
         {"--seed", "N", &seed_, "Which series of them (default: 1)"},
         {"--no-reduce", "", &keeps_whole_, "Show each program as it was found"},
         {"--format",
          "F",
          &format_,
          "human (the default), json or markdown",
          {"human", "json", "markdown"}},
         {"-j,--jobs", "N", &jobs_, "Threads (default: one for each processor)"}},
        "Exit code: 0 if no difference is found, 1 if there are any, 2 if the job cannot be done."};
  }

  int run(Console& console) override {
    if (specs_.size() != 2) {
      throw RunnerError("diff compares two specs, as in `diff --spec rfc3681 --spec rfc1806`");
    }
    if (jobs_ < 1) throw RunnerError("--jobs must be at least 1");
    const search::DiffOptions options{Spec::parse(specs_[0]), Spec::parse(specs_[1]), !keeps_whole_,
                                      jobs_, stop_on_signals()};
    const SpecDiff diff =
        search::diff_on_cases({paths_.begin(), paths_.end()}, seed_, count_, options);
    if (format_ == "human") console.print(render_spec_diff(diff, console.style()));
    if (format_ == "json") console.print(render_spec_diff_json(diff));
    if (format_ == "markdown") console.print(render_spec_diff_markdown(diff));
    return diff.differences.empty() ? kExitHolds : kExitFails;
  }

 private:
  std::vector<std::string> paths_;
  std::vector<std::string> specs_;
  std::uint64_t count_ = 1000;
  std::uint64_t seed_ = 1;
  bool keeps_whole_ = false;
  std::string format_ = "human";
  int jobs_ = default_jobs();
};

}  // namespace

std::unique_ptr<Command> diff_command() { return std::make_unique<DiffCommand>(); }

}  // namespace fieldspec::cli
