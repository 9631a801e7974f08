// The subcommands that take one program: check, compare and lower.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "oracle/dump.h"
#include "oracle/oracle.h"
#include "reports/comparison.h"
#include "reports/json.h"
#include "reports/judgement.h"
#include "reports/text.h"
#include "runner/cli/arguments.h"
#include "runner/cli/commands.h"
#include "runner/compare.h"
#include "runner/error.h"
#include "runner/referee/referee.h"
#include "runner/search/jobs.h"
#include "runner/system/files.h"

namespace fieldspec::cli {
namespace {

constexpr int kExitUnspecified = 3;
constexpr int kExitUnsupported = 4;
constexpr int kExitInDoubt = 5;

int exit_code_of(Verdict verdict) {
  if (verdict == Verdict::kAccept) return kExitHolds;
  if (verdict == Verdict::kReject) return kExitFails;
  return verdict == Verdict::kUnspecified ? kExitUnspecified : kExitUnsupported;
}

class CheckCommand : public Command {
 public:
  Usage usage() override {
    return {"check", "Judge one program, and run it if it is valid",
            joined({program_.options(),
                    {{"--format", "F", &format_, "human (the default) or json", {"human", "json"}},
                     {"--no-run", "", &no_run_, "Do not run a valid program"},
                     {"--without", "RULE", &disabled_rules_,
                      "Switch a rule off in the oracle; may be repeated"},
                     {"--dump",
                      "PHASE",
                      &dump_,
                      "First print what a phase made of the program: expanded, types or cfg",
                      {"expanded", "types", "cfg"}},
                     {"--confirm", "", &confirms_, "Ask stable rustc for a second opinion"},
                     {"--referee", "PROGRAM", &referee_,
                      "The rustc to ask (default: the one on the PATH); implies --confirm"}}}),
            "Exit code: 0 accept, 1 reject, 3 unspecified, 4 unsupported, 2 if it cannot be read,\n"
            "5 if the referee disagrees."};
  }

  int run(Console& console) override {
    const Case subject = program_.read();
    if (dump_) print_dump(subject, console);
    Oracle oracle;
    search::require_rules_of(subject.spec, disabled_rules_);
    Judgement judgement = oracle.check(subject.program, {subject.spec, !no_run_, disabled_rules_});
    if (!disabled_rules_.empty() && judgement.verdict == Verdict::kAccept && !no_run_ &&
        !judgement.output && !judgement.not_run && has_errors(subject, oracle)) {
      judgement.not_run = "it breaks a rule that is switched off";
    }
    add_edition_help(judgement, oracle, subject.program, subject.spec);
    std::optional<SecondOpinion> opinion;
    if (confirms_ || referee_) {
      opinion = Referee(referee_, {.stop = stop_on_signals()})
                    .confirm(subject.program, subject.spec, judgement, oracle, disabled_rules_);
    }
    const bool is_in_doubt = opinion && opinion->result == SecondOpinion::Result::kDisagrees;
    if (format_ == "json") {
      Json json = judgement_json(judgement, subject.spec.name());
      if (opinion) {
        json["second_opinion"] = {{"result", to_string(opinion->result)},
                                  {"detail", printable(opinion->detail)}};
      }
      console.print(dump_json(json));
    } else {
      console.print(render_judgement(judgement, subject.program, subject.spec, console.style()));
      if (judgement.verdict == Verdict::kReject)
        console.print(note_on_other_specs(subject, oracle));
      if (opinion) {
        console.print(defused(printable(
            fmt::format("second opinion: {}: {}\n", to_string(opinion->result), opinion->detail))));
      }
      if (is_in_doubt && disabled_rules_.empty()) console.print(wrap(kHowToReportDoubt, 0));
    }
    return is_in_doubt ? kExitInDoubt : exit_code_of(judgement.verdict);
  }

 private:
  void print_dump(const Case& subject, Console& console) const {
    if (format_ != "human")
      throw RunnerError("--dump prints text, so it cannot go with --format json");
    Dump what = dump_ == "types" ? Dump::kTypes : Dump::kCfg;
    if (dump_ == "expanded") what = Dump::kExpanded;
    console.print(dump(subject.program, subject.spec, what));
  }

  static bool has_errors(const Case& subject, Oracle& oracle) {
    return oracle.check(subject.program, {subject.spec, false}).verdict != Verdict::kAccept;
  }

  static std::string note_on_other_specs(const Case& subject, Oracle& oracle) {
    const std::vector<std::string> specs = specs_that_accept(oracle, subject.program, subject.spec);
    if (specs.empty()) return {};
    return fmt::format("note: the program is valid under {} (see `fieldspec compare`)\n",
                       fmt::join(specs, ", "));
  }

  ProgramArguments program_;
  std::string format_ = "human";
  bool no_run_ = false;
  std::vector<std::string> disabled_rules_;
  std::optional<std::string> dump_;
  bool confirms_ = false;
  std::optional<std::string> referee_;
};

class CompareCommand : public Command {
 public:
  Usage usage() override {
    return {"compare", "Judge one program under every proposal, side by side",
            joined({program_.options(),
                    {{"--format",
                      "F",
                      &format_,
                      "human (the default), json or markdown",
                      {"human", "json", "markdown"}}}}),
            "A joined spec, from --spec or from the file, gets a row of its own."};
  }

  int run(Console& console) override {
    const Case subject = program_.read();
    Oracle oracle;
    const Comparison rows = compare(oracle, subject.program, {&subject.spec, 1});
    if (format_ == "human") console.print(render_comparison(rows, console.style()));
    if (format_ == "json") console.print(render_comparison_json(rows));
    if (format_ == "markdown") console.print(render_comparison_markdown(rows));
    return kExitHolds;
  }

 private:
  ProgramArguments program_;
  std::string format_ = "human";
};

class LowerCommand : public Command {
 public:
  Usage usage() override {
    return {
        "lower", "Rewrite a valid program into stable Rust, on standard output",
        joined({program_.options(),
                {{"--aux-out", "DIR", &aux_out_, "Write the rewritten auxiliary crates here"}}}),
        "Exit code: as for `check`, and 4 if there is no faithful rewriting."};
  }

  int run(Console& console) override {
    const Case subject = program_.read();
    const Lowering lowering = Oracle().lower(subject.program, subject.spec);
    if (lowering.obstacle) {
      console.print_aside(
          render_diagnostic(*lowering.obstacle, Verdict::kUnsupported, subject.program, {}) +
          "\nThe program is valid, but has no faithful rewriting into stable Rust.\n");
      return kExitUnsupported;
    }
    if (!lowering.program) {
      console.print_aside(render_judgement(lowering.judgement, subject.program, subject.spec, {}));
      return exit_code_of(lowering.judgement.verdict);
    }
    write_dependencies(subject.program, *lowering.program, console);
    console.print(lowering.program->root.text);
    return kExitHolds;
  }

 private:
  void write_dependencies(const Program& original, const Program& lowered, Console& console) const {
    for (std::size_t i = 0; i < lowered.dependencies.size(); ++i) {
      const CrateSource& crate = lowered.dependencies[i];
      if (aux_out_) {
        write_file(*aux_out_ / std::filesystem::path(crate.file).filename(), crate.text);
      } else if (crate.text != original.dependencies.at(i).text) {
        console.print_aside(fmt::format("note: {} was rewritten too; `--aux-out DIR` writes it\n",
                                        printable(crate.file)));
      }
    }
  }

  ProgramArguments program_;
  std::optional<std::string> aux_out_;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }
std::unique_ptr<Command> compare_command() { return std::make_unique<CompareCommand>(); }
std::unique_ptr<Command> lower_command() { return std::make_unique<LowerCommand>(); }

}  // namespace fieldspec::cli
