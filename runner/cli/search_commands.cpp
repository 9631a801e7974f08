// The subcommands that search for departures: generate, fuzz and reduce.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>

#include "oracle/text.h"
#include "reports/text.h"
#include "runner/cli/arguments.h"
#include "runner/cli/commands.h"
#include "runner/error.h"
#include "runner/search/bug_report.h"
#include "runner/search/case_files.h"
#include "runner/search/fuzz.h"
#include "runner/search/jobs.h"
#include "runner/search/reduce.h"
#include "runner/system/files.h"

namespace fieldspec::cli {
namespace {

using search::Arbiter;
using search::Disagreement;

constexpr std::size_t kLongestFindingName = 80;

// Which programs.
struct SeriesArguments {
  std::string usual_spec;
  std::optional<std::string> spec = {};
  search::SeriesOptions chosen = {};

  std::vector<Option> options() {
    return {
        {"--seed", "N", &chosen.seed, "Which series of random programs (default: 1)"},
        {"--count", "N", &chosen.count, "How many of them (default: 1000)"},
        {"--exhaustive", "", &chosen.is_exhaustive, "Instead, every program of a few small shapes"},
        {"--bound", "N", &chosen.bound, "The most fields in those shapes (default: 2)"},
        {"--spec", "S", &spec, fmt::format("The spec to write for (default: {})", usual_spec)}};
  }

  [[nodiscard]] Spec read_spec() const { return Spec::parse(spec.value_or(usual_spec)); }

  [[nodiscard]] search::Series read() const { return search::choose_series(read_spec(), chosen); }
};

// Which implementation, and how it is held against the oracle.
struct ArbiterArguments {
  std::optional<std::string> implementation;
  std::optional<std::string> config;
  std::vector<std::string> disabled_rules;
  int jobs = default_jobs();
  double timeout = Bounds().timeout.count();

  std::vector<Option> options() {
    return {
        {"--impl", "NAME[=PROGRAM]", &implementation,
         "What to test (default: rustc, or lowered for a spec that rustc does not claim)"},
        {"--config", "FILE", &config, "The fieldspec.toml to read (default: the nearest one)"},
        {"--without", "RULE", &disabled_rules, "Switch a rule off in the oracle; may be repeated"},
        {"--timeout", "SECONDS", &timeout, "For each process (default: 30)"},
        {"-j,--jobs", "N", &jobs, "Processes at a time (default: one for each processor)"}};
  }

  [[nodiscard]] ExamOptions exam_options(const Spec& spec) const {
    if (jobs < 1) throw RunnerError("--jobs must be at least 1");
    if (!(timeout > 0)) throw RunnerError("--timeout must be above 0");
    search::require_rules_of(spec, disabled_rules);
    return {.jobs = jobs,
            .bounds = {Seconds(timeout), stop_on_signals()},
            .batch = true,
            .disabled_rules = disabled_rules};
  }

  [[nodiscard]] Implementations open(const Spec& spec) const {
    return open_implementations({implementation.value_or(search::default_implementation(spec))},
                                optional_path(config), exam_options(spec).bounds);
  }

  [[nodiscard]] Arbiter arbiter_for(Implementations opened, const Spec& spec) const {
    return search::arbiter_for(std::move(opened), spec, exam_options(spec));
  }
};

Disagreement reduce_with_progress(Disagreement found, Arbiter& arbiter, Console& console) {
  return search::reduce(std::move(found), arbiter, [&](const Disagreement& step) {
    console.show_progress(
        fmt::format("reducing {}: {}", step.cause,
                    counted(split_lines(step.subject.program.root.text).size(), "line")));
  });
}

std::string describe_disagreement(const Disagreement& found) {
  std::string text = found.cause;
  if (!found.result.detail.empty()) text += ": " + found.result.detail;
  if (found.result.observed && !found.result.observed->errors.empty()) {
    text += fmt::format("; it says \"{}\"", found.result.observed->errors.front().message);
  }
  return defused(printable(text));
}

class GenerateCommand : public Command {
 public:
  Usage usage() override {
    return {"generate", "Write programs that exercise a spec, one to a file",
            joined({series_.options(),
                    {{"--out", "DIR", &out_, "The folder to write them in", {}, true}}}),
            "The files are cases with no expectation of their own: `run DIR` asks the oracle."};
  }

  int run(Console& console) override {
    const search::Series series = series_.read();
    const std::size_t written =
        search::write_series(series, out_, stop_on_signals(), [&](std::size_t done) {
          console.show_progress(fmt::format("[{}/{}]", done, series.size));
        }).size();
    console.print(fmt::format("wrote {} to {}\n", counted(written, "program"), printable(out_)));
    return kExitHolds;
  }

 private:
  SeriesArguments series_{.usual_spec = Spec().name()};
  std::string out_;
};

class FuzzCommand : public Command {
 public:
  Usage usage() override {
    return {
        "fuzz", "Search generated programs for broken laws, and for disagreements with the oracle",
        joined(
            {series_.options(),
             arbiter_.options(),
             {{"--out", "DIR", &out_, "Where to write a case for each cause (default: findings)"},
              {"--no-reduce", "", &keeps_whole_, "Write each as it was generated"},
              {"--laws-only", "", &laws_only_, "Check only the laws, which need no compiler"}}}),
        "Exit code: 0 if the laws hold and every disagreement is explained, 1 if not, 2 if the "
        "job\n"
        "cannot be done."};
  }

  int run(Console& console) override {
    if (laws_only_ && arbiter_.implementation) {
      throw RunnerError("--laws-only tests no implementation, so it cannot go with --impl");
    }
    require_writable(std::filesystem::path(out_) / "finding.rs");
    std::optional<std::string> missing;
    std::optional<Arbiter> arbiter = open_arbiter(missing);
    const search::Series series = series_.read();
    const Spec spec = series_.read_spec();
    search::Tally tally;
    try {
      search::fuzz(series, arbiter_.exam_options(spec), arbiter ? &*arbiter : nullptr, tally, [&] {
        console.show_progress(fmt::format("[{}/{}] {} unexplained, {} of {} rules reached",
                                          tally.programs, series.size, tally.unexplained,
                                          tally.rules.size(), spec.rules().size()));
      });
    } catch (const Interrupted&) {
      console.print("interrupted: the figures are for the programs that were finished\n");
      keeps_whole_ = true;
    }
    console.print(summary(tally, spec));
    if (arbiter) console.print(results(tally, arbiter->implementation().profile().record));
    for (const auto& [cause, group] : tally.breaches) console.print(write_breach(group));
    for (const auto& [cause, group] : tally.groups) {
      console.print(write_finding(group, arbiter.value(), console));
    }
    if (!tally.groups.empty() || !tally.breaches.empty()) return kExitFails;
    if (missing) throw RunnerError(*missing + "; only the laws were checked, as by --laws-only");
    const std::size_t judged =
        arbiter ? tally.agreed + tally.explained : tally.programs - tally.unsupported;
    if (judged == 0) throw RunnerError("nothing was judged: every program was skipped");
    return kExitHolds;
  }

 private:
  // The laws are still checked if the usual compiler is missing, and `missing` then says so.
  std::optional<Arbiter> open_arbiter(std::optional<std::string>& missing) {
    if (laws_only_) return std::nullopt;
    try {
      Implementations opened = arbiter_.open(series_.read_spec());
      // Only rustc claims its own quirks.
      if (!opened.front()->unclaimed_part(Spec::parse(series_.usual_spec)).empty()) {
        series_.usual_spec = Spec().name();
      }
      return arbiter_.arbiter_for(std::move(opened), series_.read_spec());
    } catch (const MissingError& error) {
      if (arbiter_.implementation) throw;
      missing = error.what();
      return std::nullopt;
    }
  }

  static std::string summary(const search::Tally& tally, const Spec& spec) {
    std::string text =
        fmt::format("{} under {}: {} valid, {} invalid, {} unspecified, {} unsupported\n",
                    counted(tally.programs, "program"), spec.name(), tally.valid, tally.invalid,
                    tally.unspecified, tally.unsupported);
    const std::vector<std::string> unreached = search::unreached_rules(tally, spec);
    text += fmt::format("{} of {} rules reached\n", spec.rules().size() - unreached.size(),
                        spec.rules().size());
    for (const std::string& rule : unreached) text += fmt::format("  not reached: {}\n", rule);
    const auto state_of = [&](std::string_view law) {
      std::size_t count = 0;
      for (const auto& [cause, group] : tally.breaches) {
        if (cause.starts_with(law)) count += group.count;
      }
      return count == 0 ? "holds" : "broken by " + counted(count, "program");
    };
    text += fmt::format("conservative: {}, of {} with nothing of a proposal\n",
                        state_of("not conservative"), counted(tally.plain, "program"));
    text += fmt::format("sound: {}, of {}\n", state_of("not sound"),
                        counted(tally.valid, "valid program"));
    return text + fmt::format("like a literal: {}, of {} with something of a proposal\n",
                              state_of("not like a literal"),
                              counted(tally.twinned, "valid program"));
  }

  static std::string results(const search::Tally& tally, const ImplementationRecord& tested) {
    std::string text =
        fmt::format("{} {}: {} agree, {} explained by quirks, {} unexplained\n", tested.name,
                    tested.version, tally.agreed, tally.explained, tally.unexplained);
    for (const auto& [quirk, count] : tally.quirks)
      text += fmt::format("  {} explained by {}\n", count, quirk);
    for (const auto& [reason, count] : tally.skips)
      text += fmt::format("  {} not compared: {}\n", count, reason);
    return defused(printable(text));
  }

  [[nodiscard]] std::string write_breach(const search::BreachGroup& group) const {
    Case subject = group.smallest;
    Oracle oracle;
    const auto still_breaks = [&](const Program& program) {
      const std::optional<search::Breach> breach =
          search::check_laws(program, subject.spec, arbiter_.disabled_rules, oracle).breach;
      return breach && breach->cause == group.breach.cause;
    };
    if (!keeps_whole_) {
      subject.program = search::reduce_program(subject.program, subject.spec, still_breaks);
    }
    subject.id = fmt::format("{}-{}", name_for(group.breach.cause), subject.id);
    return fmt::format("\n{}: {}\n  {}, such as {}\n", group.breach.cause, group.breach.detail,
                       counted(group.count, "program"),
                       printable(display_path(search::write_case(out_, subject))));
  }

  static std::string name_for(std::string cause) {
    for (char& letter : cause) {
      const auto byte = static_cast<unsigned char>(letter);
      letter = std::isalnum(byte) != 0 ? static_cast<char>(std::tolower(byte)) : ' ';
    }
    return fmt::format("{}", fmt::join(split_words(cause), "-")).substr(0, kLongestFindingName);
  }

  std::string write_finding(const search::Group& group, Arbiter& arbiter, Console& console) const {
    Disagreement found =
        keeps_whole_ ? group.smallest : reduce_with_progress(group.smallest, arbiter, console);
    const std::string origin = found.subject.id;
    found.subject.id = fmt::format("{}-{}", name_for(found.cause), origin);
    const std::filesystem::path file = search::write_case(out_, found.subject, &found.expected);
    return fmt::format("\n{}\n  {}, such as {}\n", describe_disagreement(found),
                       counted(group.count, "program"), printable(display_path(file)));
  }

  SeriesArguments series_{.usual_spec = "rfc3681+rustc-quirks"};
  ArbiterArguments arbiter_;
  std::string out_ = "findings";
  bool keeps_whole_ = false;
  bool laws_only_ = false;
};

class ReduceCommand : public Command {
 public:
  Usage usage() override {
    return {
        "reduce", "Shrink a program while the oracle and an implementation disagree on it",
        joined(
            {program_.options(),
             arbiter_.options(),
             {{"--out", "DIR", &out_, "Also write it there, with its output and other crates"},
              {"--report", "", &reports_, "Print a bug report in Markdown instead of the case"}}}),
        "The reduced case goes to standard output, and FILE is left as it is.\n"
        "Exit code: 0 if it was reduced, 1 if the two agree, 2 if the job cannot be done."};
  }

  int run(Console& console) override {
    const Case subject = program_.read();
    Arbiter arbiter = arbiter_.arbiter_for(arbiter_.open(subject.spec), subject.spec);
    std::optional<Disagreement> found = search::find_disagreement(subject, arbiter);
    if (!found) {
      console.print_aside(fmt::format("nothing to reduce: {} agrees with the oracle under {}\n",
                                      arbiter.implementation().profile().record.name,
                                      subject.spec.name()));
      return kExitFails;
    }
    const Disagreement reduced = reduce_with_progress(std::move(*found), arbiter, console);
    console.print_aside(describe_disagreement(reduced) + '\n');
    console.print(reports_ ? defused(search::bug_report(reduced, arbiter))
                           : search::case_text(reduced.subject, &reduced.expected));
    if (out_) {
      search::write_case(*out_, reduced.subject, &reduced.expected);
    } else if (!reports_ && !reduced.subject.program.dependencies.empty()) {
      console.print_aside("the case needs other crates: give --out to have them written\n");
    }
    return kExitHolds;
  }

 private:
  ProgramArguments program_;
  ArbiterArguments arbiter_;
  std::optional<std::string> out_;
  bool reports_ = false;
};

}  // namespace

std::unique_ptr<Command> generate_command() { return std::make_unique<GenerateCommand>(); }
std::unique_ptr<Command> fuzz_command() { return std::make_unique<FuzzCommand>(); }
std::unique_ptr<Command> reduce_command() { return std::make_unique<ReduceCommand>(); }

}  // namespace fieldspec::cli
