// The subcommands of the gate: verify, run, report and impls.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "reports/text.h"
#include "runner/cli/arguments.h"
#include "runner/cli/commands.h"
#include "runner/error.h"
#include "runner/system/locations.h"

namespace fieldspec::cli {
namespace {

constexpr const char* kGateExitCodes =
    "Exit code: 0 if the gate holds, 1 if it does not, 2 if the job cannot be done.";
constexpr const char* kConfigHelp = "The fieldspec.toml to read (default: the nearest one)";

// What `verify` and `run` have in common.
class GateCommand : public Command {
 public:
  void record_failure(const std::string& message) override {
    reports_.record_failure(message, selection_.paths);
  }

 protected:
  std::vector<Option> options_with(const std::vector<Option>& own) {
    return joined(
        {selection_.options(),
         own,
         reports_.options(),
         {{"-j,--jobs", "N", &jobs_, "Cases at a time (default: one for each processor)"}}});
  }

  int run_gate(RunRecord (*gate)(const RunOptions&), RunOptions options, Console& console) {
    if (jobs_ < 1) throw RunnerError("--jobs must be at least 1");
    static_cast<void>(reports_.paths());
    mark_reports_unfinished(reports_.paths_apart_from(selection_.paths));
    options.selection = selection_.read();
    options.command = console.program();
    options.max_skips = reports_.skips_allowed();
    options.finds_pins = reports_.shows_rules();
    options.exam.jobs = jobs_;
    options.exam.bounds.stop = stop_on_signals();
    options.exam.on_result = [&](const Progress& progress) { show(progress, console); };
    return reports_.conclude(gate(options), console);
  }

 private:
  void show(const Progress& progress, Console& console) const {
    const std::string line =
        fmt::format("[{}/{}] {} [{}]: {}", progress.done, progress.total, progress.record.id,
                    progress.implementation.name, to_string(progress.result.outcome));
    if (reports_.verbose) {
      console.print_aside(printable(line) + '\n');
    } else {
      console.show_progress(line);
    }
  }

  SelectionArguments selection_;
  ReportArguments reports_;
  int jobs_ = default_jobs();
};

class VerifyCommand : public GateCommand {
 public:
  Usage usage() override {
    return {"verify", "Hold the cases' own expectations against the oracle", options_with({}),
            kGateExitCodes};
  }

  int run(Console& console) override { return run_gate(verify, {}, console); }
};

class RunCommand : public GateCommand {
 public:
  Usage usage() override {
    return {"run", "Judge implementations on the cases",
            options_with({
                {"--impl", "NAME[=PROGRAM]", &implementations_,
                 "An implementation; may be repeated (default: rustc; see `impls`)"},
                {"--config", "FILE", &config_, kConfigHelp},
                {"--baseline", "PATH", &baseline_,
                 "The baseline, or a folder of them (default: the corpus's own)"},
                {"--no-baseline", "", &no_baseline_, "Let every departure fail the gate"},
                {"--bless", "", &bless_, "Make the baseline say what this run finds"},
                {"--referee", "PROGRAM", &referee_,
                 "The stable rustc that confirms the oracle (default: the one on the PATH)"},
                {"--timeout", "SECONDS", &timeout_, "For each process (default: 30)"},
                {"--batch", "", &batch_, "Compile many cases as modules of one crate"},
                {"--no-cache", "", &no_cache_, "Neither read nor write the cache"},
            }),
            kGateExitCodes};
  }

  int run(Console& console) override {
    if (no_baseline_ && (baseline_ || bless_)) {
      throw RunnerError("--no-baseline cannot be joined with --baseline or --bless");
    }
    if (!(timeout_ > 0)) throw RunnerError("--timeout must be above 0");
    RunOptions options{.config = optional_path(config_),
                       .use_baseline = !no_baseline_,
                       .baseline = optional_path(baseline_),
                       .bless = bless_,
                       .exam = {.bounds = {Seconds(timeout_)}, .batch = batch_}};
    if (!implementations_.empty()) options.implementations = implementations_;
    options.referee = referee_;
    if (!no_cache_) options.exam.cache = default_cache_folder();
    return run_gate(fieldspec::run, std::move(options), console);
  }

 private:
  std::vector<std::string> implementations_;
  std::optional<std::string> config_;
  std::optional<std::string> baseline_;
  std::optional<std::string> referee_;
  bool no_baseline_ = false;
  bool bless_ = false;
  double timeout_ = Bounds().timeout.count();
  bool batch_ = false;
  bool no_cache_ = false;
};

class ReportCommand : public Command {
 public:
  Usage usage() override {
    return {"report", "Join shards, or the runs of several tools, and render them again",
            joined({{{"RESULTS", "", &files_, "Records from `run --json`", {}, true}},
                    reports_.options()}),
            kGateExitCodes};
  }

  int run(Console& console) override {
    mark_reports_unfinished(reports_.paths_apart_from(files_));
    RunRecord record = merge_records({files_.begin(), files_.end()});
    if (const std::optional<int> most = reports_.skips_allowed()) record.max_skips = most;
    reports_.hides_local_paths = true;
    return reports_.conclude(record, console);
  }

  void record_failure(const std::string& message) override {
    reports_.record_failure(message, files_);
  }

 private:
  std::vector<std::string> files_;
  ReportArguments reports_;
};

class ImplsCommand : public Command {
 public:
  Usage usage() override {
    return {"impls",
            "List the implementations that were found, and how to get the others",
            {{"--config", "FILE", &config_, kConfigHelp}}};
  }

  int run(Console& console) override {
    std::vector<std::vector<Cell>> rows(1);
    for (const char* heading : {"name", "version", "depth", "claims"}) {
      rows.front().push_back({heading, Tone::kStrong});
    }
    for (const Availability& entry :
         survey_implementations(optional_path(config_), {.stop = stop_on_signals()})) {
      rows.push_back(row_for(entry));
    }
    console.print(defused(render_table(rows, console.style())));
    return kExitHolds;
  }

 private:
  static std::vector<Cell> row_for(const Availability& entry) {
    if (!entry.profile) return {{entry.name}, {"missing", Tone::kWarning}, {entry.problem}};
    const ImplementationRecord& record = entry.profile->record;
    const std::string claims = fmt::format("{}", fmt::join(record.specs, ", "));
    return {{entry.name},
            {record.version, Tone::kGood},
            {std::string(to_string(record.depth))},
            {entry.profile->has_feature ? claims : "stable only: it lacks the feature"}};
  }

  std::optional<std::string> config_;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<VerifyCommand>(); }
std::unique_ptr<Command> run_command() { return std::make_unique<RunCommand>(); }
std::unique_ptr<Command> report_command() { return std::make_unique<ReportCommand>(); }
std::unique_ptr<Command> impls_command() { return std::make_unique<ImplsCommand>(); }

}  // namespace fieldspec::cli
