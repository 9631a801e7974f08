#include "runner/referee/referee.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "reports/summary.h"
#include "reports/text.h"
#include "runner/implementations/lowered.h"
#include "runner/implementations/rustc.h"

namespace fieldspec {
namespace {

using Opinion = SecondOpinion::Result;

bool confirms(const ObservedError& error, const Diagnostic& expected) {
  const auto is_within = [&](int line) {
    return expected.construct_first_line <= line && line <= expected.construct_last_line;
  };
  return admits_code(expected.kind, error.code) &&
         (expected.line == 0 ||
          (error.file == expected.file &&
           (is_within(error.line) || std::ranges::any_of(error.other_lines, is_within))));
}

std::string first_error_of(const Observation& observed) {
  if (observed.errors.empty()) return "an error with no place";
  const ObservedError& error = observed.errors.front();
  return fmt::format("{} on line {} ({})", error.code.empty() ? "an error" : error.code, error.line,
                     error.message);
}

// A compiler may stop at its first error, so one that is confirmed confirms the verdict.
SecondOpinion opinion_on_errors(const Judgement& judgement, const Observation& observed) {
  if (observed.kind == Observation::Kind::kAccepted) {
    return {Opinion::kDisagrees, "accepts the rewritten program"};
  }
  const auto confirmed = std::ranges::count_if(judgement.diagnostics, [&](const Diagnostic& each) {
    return std::ranges::any_of(observed.errors,
                               [&](const ObservedError& error) { return confirms(error, each); });
  });
  if (confirmed == 0) {
    return {Opinion::kDisagrees, "reports none of these errors, but " + first_error_of(observed)};
  }
  if (confirmed == std::ssize(judgement.diagnostics)) {
    return {Opinion::kAgrees, "rejects the rewritten program at the same place"};
  }
  return {Opinion::kAgrees, fmt::format("rejects the rewritten program, with {} of these {} errors",
                                        confirmed, judgement.diagnostics.size())};
}

SecondOpinion opinion_on_run(const Judgement& judgement, const Observation& observed) {
  if (observed.kind == Observation::Kind::kRejected) {
    return {Opinion::kDisagrees, "rejects the rewritten program, with " + first_error_of(observed)};
  }
  if (!judgement.output || !observed.output) {
    return {Opinion::kAgrees, "accepts the rewritten program, which was not run"};
  }
  if (observed.exit_code != judgement.exit_code) {
    return {Opinion::kDisagrees,
            fmt::format("builds a program that exits with {}, not {}",
                        observed.exit_code.value_or(-1), judgement.exit_code.value_or(0))};
  }
  if (*observed.output != *judgement.output) {
    return {Opinion::kDisagrees, "builds a program that prints " + quote(*observed.output)};
  }
  return {Opinion::kAgrees, "builds a program with the same output and exit code"};
}

// The files of a request need short relative names.
Program with_scratch_names(Program program) {
  program.root.file = "main.rs";
  for (std::size_t i = 0; i < program.dependencies.size(); ++i) {
    program.dependencies[i].file = fmt::format("auxiliary{}.rs", i + 1);
  }
  return program;
}

void restore_names(const Program& named, const Program& original, Observation& observed) {
  for (ObservedError& error : observed.errors) {
    const auto dependency = std::ranges::find(named.dependencies, error.file, &CrateSource::file);
    if (error.file == named.root.file) {
      error.file = original.root.file;
    } else if (dependency != named.dependencies.end()) {
      error.file =
          original.dependencies[static_cast<std::size_t>(dependency - named.dependencies.begin())]
              .file;
    }
  }
}

}  // namespace

std::string_view to_string(SecondOpinion::Result result) {
  if (result == Opinion::kNone) return "none";
  return result == Opinion::kAgrees ? "agrees" : "disagrees";
}

Referee::Referee(const std::optional<std::string>& program, const Bounds& bounds)
    : bounds_(bounds) {
  try {
    compiler_ = open_lowered({.name = "rustc", .program = program}, bounds);
  } catch (const MissingError& error) {
    throw MissingError(fmt::format("the referee is missing: {}", error.what()));
  }
}

SecondOpinion Referee::confirm(const Program& program, const Spec& spec, const Judgement& judgement,
                               Oracle& oracle,
                               const std::vector<std::string>& disabled_rules) const {
  if (judgement.verdict != Verdict::kAccept && judgement.verdict != Verdict::kReject) {
    return {.detail = "the oracle gives no verdict to confirm"};
  }
  RefereeInput input = oracle.lower_for_referee(with_scratch_names(program), spec, disabled_rules);
  if (!input.program) return {.detail = input.obstacle};
  const bool runs = judgement.output && input.not_runnable.empty();
  const Request request =
      lowered_request({.action = runs ? Request::Action::kRun : Request::Action::kBuild,
                       .is_valid = judgement.verdict == Verdict::kAccept},
                      std::move(input));
  Observation observed = compiler_->observe(request, bounds_);
  restore_names(request.program, program, observed);

  SecondOpinion opinion;
  const bool is_unexplained =
      observed.kind == Observation::Kind::kRejected && observed.errors.empty();
  if (observed.kind == Observation::Kind::kTimedOut) {
    opinion.detail = "ran out of time";
  } else if (observed.kind == Observation::Kind::kCrashed || is_unexplained) {
    opinion.detail = "gave no verdict: " + quote(observed.log);
  } else {
    opinion = judgement.verdict == Verdict::kReject ? opinion_on_errors(judgement, observed)
                                                    : opinion_on_run(judgement, observed);
    opinion.observed = std::move(observed);
  }
  opinion.detail = fmt::format("rustc {} {}", compiler_->profile().record.version, opinion.detail);
  return opinion;
}

}  // namespace fieldspec
