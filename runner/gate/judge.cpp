// The third party: what an implementation did, held against what was expected. The order of
// errors is never compared, and their wording only where the case has a pattern for it.
#include "runner/gate/judge.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "reports/summary.h"
#include "reports/text.h"
#include "runner/gate/phases.h"
#include "runner/gate/rewrites.h"
#include "runner/implementations/outline.h"
#include "runner/implementations/tool.h"
#include "runner/system/digest.h"

namespace fieldspec {
namespace {

using Kind = Observation::Kind;

// A record keeps this much of what an implementation printed.
constexpr std::size_t kOutputKept = std::size_t{16} << 10U;
constexpr std::size_t kMessageKept = 1000;
constexpr std::size_t kErrorsKept = 50;
constexpr std::size_t kDigestShown = 8;

bool reports(const ObservedError& error, const Diagnostic& diagnostic, const Profile& profile) {
  if (profile.has_codes && !is_code_of(error.code, diagnostic)) return false;
  // A parser that stumbles on the line of a type error has not found that error.
  if (profile.record.depth == Depth::kParse && diagnostic.stage != Stage::kParse) return false;
  if (diagnostic.line == 0) return true;
  if (error.file != diagnostic.file) return false;
  return lies_on(error.line, diagnostic) || std::ranges::any_of(error.other_lines, [&](int line) {
           return lies_on(line, diagnostic);
         });
}

// Whether the error is one that the implementation claims to find.
bool is_due(const Diagnostic& diagnostic, const Profile& profile) {
  const Depth depth = profile.record.depth;
  return depth == Depth::kRun || diagnostic.stage == Stage::kParse ||
         (depth == Depth::kCheck && diagnostic.stage == Stage::kCheck);
}

std::string codes_of(const Observation& observed) {
  std::set<std::string> codes;
  for (const ObservedError& error : observed.errors) {
    codes.insert(error.code.empty() ? "no code" : error.code);
  }
  return fmt::format("{}", fmt::join(codes, ", "));
}

std::string demand(const Diagnostic& diagnostic) {
  const bool is_one_line = diagnostic.construct_first_line == diagnostic.construct_last_line;
  return fmt::format("{} {} {}", diagnostic.rule,
                     diagnostic.code.empty() ? "demands an error" : "demands " + diagnostic.code,
                     is_one_line ? fmt::format("on line {}", diagnostic.line)
                                 : fmt::format("on lines {} to {}", diagnostic.construct_first_line,
                                               diagnostic.construct_last_line));
}

// Every error within the implementation's depth must be reported, unless one that was reported may
// have ended the compilation first. Further errors, which recovery often brings, are let pass.
Result judge_errors(const Expectation& expected, const Profile& profile,
                    const Observation& observed) {
  std::vector<const Diagnostic*> reported;
  std::vector<const Diagnostic*> missed;
  for (const Diagnostic& diagnostic : expected.diagnostics) {
    if (std::ranges::any_of(observed.errors, [&](const ObservedError& error) {
          return reports(error, diagnostic, profile);
        })) {
      reported.push_back(&diagnostic);
    } else if (is_due(diagnostic, profile)) {
      missed.push_back(&diagnostic);
    }
  }
  if (observed.kind == Kind::kRejected && reported.empty()) {
    if (missed.empty()) {
      return departure(
          Outcome::kFalseError,
          fmt::format("the program is valid to the depth of `{}`", to_string(profile.record.depth)),
          codes_of(observed));
    }
    return departure(Outcome::kWrongError, demand(*missed.front()), codes_of(observed));
  }
  for (const Diagnostic* later : missed) {
    if (std::ranges::none_of(reported,
                             [&](const Diagnostic* first) { return may_hide(*first, *later); })) {
      return departure(Outcome::kMissedError, demand(*later), codes_of(observed));
    }
  }
  return {};
}

// A tool that says only yes or no must say no if any error is within its depth.
Result judge_verdict(const Expectation& expected, const Profile& profile,
                     const Observation& observed) {
  const auto due = std::ranges::find_if(
      expected.diagnostics, [&](const Diagnostic& each) { return is_due(each, profile); });
  if (observed.kind == Kind::kRejected || due == expected.diagnostics.end()) return {};
  return departure(Outcome::kMissedError, due->rule + " demands an error");
}

Result judge_further_errors(const Case& subject, const Expectation& expected,
                            const Observation& observed) {
  for (const int line : expected.further_error_lines) {
    const auto is_there = [&](const ObservedError& error) {
      return error.file == subject.program.root.file &&
             (error.line == line || std::ranges::count(error.other_lines, line) > 0);
    };
    if (std::ranges::any_of(observed.errors, is_there)) continue;
    return departure(Outcome::kMissedError,
                     fmt::format("the case expects an error on line {}", line), codes_of(observed));
  }
  return {};
}

Result wrong_output(std::string detail, std::string_view output) {
  return departure(Outcome::kWrongOutput, std::move(detail),
                   "output " + Digest().add(output).hex().substr(0, kDigestShown));
}

// What the case's own directives and files demand of a run, beyond what the oracle can predict.
Result judge_streams(const Case& subject, const Profile& profile, const Observation& observed) {
  const OutputChecks& checks = subject.checks;
  const std::string& errors = observed.program_stderr;
  std::string detail =
      checks.unmet_pattern((checks.searches_stdout() ? *observed.output : "") + errors);
  if (detail.empty() && subject.error_output && profile.has_quirks) {
    detail = checks.difference(OutputChecks::Stream::kStderr, *subject.error_output,
                               without_thread_ids(errors));
    if (!detail.empty()) detail = "on standard error, " + detail;
  }
  return detail.empty() ? Result() : departure(Outcome::kWrongOutput, std::move(detail), "stderr");
}

Result judge_execution(const Case& subject, const Expectation& expected, const Profile& profile,
                       const Observation& observed) {
  if (!expected.is_run() || !observed.output) return {};
  const int code = observed.exit_code.value_or(-1);
  if (expected.exit_code ? code != expected.exit_code : !subject.failure_codes.allow(code)) {
    return departure(Outcome::kWrongExitCode,
                     fmt::format("the exit code is {}, not {}", code,
                                 expected.exit_code ? std::to_string(*expected.exit_code)
                                                    : "that of the failure which the case expects"),
                     fmt::format("exit code {}", code));
  }
  if (expected.output && *observed.output != *expected.output) {
    const std::string detail = expected.not_run.empty()
                                   ? first_difference(*expected.output, *observed.output)
                                   : subject.checks.difference(OutputChecks::Stream::kStdout,
                                                               *expected.output, *observed.output);
    if (!detail.empty()) return wrong_output(detail, *observed.output);
  }
  return judge_streams(subject, profile, observed);
}

// The patterns of a case that is not run are for rustc's own words, which no other tool need use.
Result judge_wording(const Case& subject, const Expectation& expected, const Profile& profile,
                     const Observation& observed) {
  if (!profile.has_quirks || expected.is_run()) return {};
  std::string detail = subject.checks.unmet_pattern(observed.compiler_stderr);
  if (detail.empty()) return {};
  return departure(expected.is_rejection() ? Outcome::kWrongError : Outcome::kWrongOutput,
                   std::move(detail), "stderr");
}

// For a tool that does not check bodies, an error in one is like one that only a build finds: it
// may be reported, and need not be.
void excuse_errors_in_bodies(const Case& subject, Expectation& expected) {
  const Outline outline = outline_of(subject.program.root, subject.spec);
  for (Diagnostic& error : expected.diagnostics) {
    const bool is_excused =
        error.file != subject.program.root.file || outline.is_in_body(error.line, error.column);
    if (error.stage == Stage::kCheck && is_excused) error.stage = Stage::kBuild;
  }
}

Result judge_rejection(const Case& subject, Expectation expected, const Profile& profile,
                       const Observation& observed) {
  if (!profile.checks_bodies) excuse_errors_in_bodies(subject, expected);
  if (!profile.has_lines) return judge_verdict(expected, profile, observed);
  Result result = judge_errors(expected, profile, observed);
  if (result.outcome != Outcome::kPass || !profile.has_quirks) return result;
  return judge_further_errors(subject, expected, observed);
}

Result compare(const Case& subject, const Expectation& expected, const Profile& profile,
               Observation& observed, Oracle& oracle) {
  if (observed.kind == Kind::kCrashed) return departure(Outcome::kCrash, "");
  if (observed.kind == Kind::kTimedOut) return departure(Outcome::kTimeout, "");
  if (!observed.declined.empty()) return out_of_scope(observed.declined);
  if (expected.mode == Mode::kUnspecified) return {};
  if (observed.rewritten || !observed.rewrites.empty()) {
    return judge_rewrites(subject, expected, observed, oracle);
  }
  if (expected.is_acceptance() && observed.kind == Kind::kRejected) {
    return departure(Outcome::kFalseError, "the program is valid under " + subject.spec.name(),
                     codes_of(observed));
  }
  if (!observed.absent_defaults.empty()) {
    return departure(Outcome::kMissingDefault,
                     fmt::format("it does not show the default of {}",
                                 fmt::join(observed.absent_defaults, ", ")));
  }
  Result result = expected.is_rejection() ? judge_rejection(subject, expected, profile, observed)
                                          : judge_execution(subject, expected, profile, observed);
  if (result.outcome != Outcome::kPass) return result;
  return judge_wording(subject, expected, profile, observed);
}

Observation abridged(Observation observed, Outcome outcome) {
  if (observed.output) observed.output = clip(*observed.output, kOutputKept);
  observed.log = clip(observed.log, kOutputKept);
  if (observed.errors.size() > kErrorsKept) observed.errors.resize(kErrorsKept);
  for (ObservedError& error : observed.errors) error.message = clip(error.message, kMessageKept);
  if (outcome != Outcome::kChangedMeaning) observed.rewritten.reset();
  observed.rewrites.clear();
  observed.compiler_stderr = clip(observed.compiler_stderr, kOutputKept);
  observed.program_stderr = clip(observed.program_stderr, kOutputKept);
  return observed;
}

}  // namespace

Result judge(const Case& subject, const Expectation& expected, const Profile& profile,
             Observation observed, Oracle& oracle) {
  Result result;
  try {
    result = compare(subject, expected, profile, observed, oracle);
  } catch (const LimitError& error) {
    result = departure(Outcome::kWrongOutput, error.what());
  }
  result.observed = abridged(std::move(observed), result.outcome);
  return result;
}

Result skipped(std::string reason) {
  return {.outcome = Outcome::kSkipped, .status = Status::kSkipped, .detail = std::move(reason)};
}

Result out_of_scope(std::string reason) {
  Result result = skipped(std::move(reason));
  result.is_out_of_scope = true;
  return result;
}

Result departure(Outcome outcome, std::string detail, std::string seen) {
  return {.outcome = outcome,
          .status = Status::kFailed,
          .detail = std::move(detail),
          .seen = std::move(seen)};
}

// A call of a library trait in a constant changes its code as that trait is prepared to be `const`.
bool is_code_of(std::string_view given, const Diagnostic& diagnostic) {
  const auto is_call = [](std::string_view code) { return code == "E0015" || code == "E0658"; };
  // Which of these says that a type is not known depends on the order of the compiler's own work.
  const auto is_unknown_type = [](std::string_view code) {
    return code >= "E0282" && code <= "E0284";
  };
  return diagnostic.code.empty() || given == diagnostic.code ||
         (is_unknown_type(diagnostic.code) && is_unknown_type(given)) ||
         (diagnostic.rule.find(".const") != std::string::npos && is_call(diagnostic.code) &&
          is_call(given));
}

bool lies_on(int line, const Diagnostic& diagnostic) {
  return diagnostic.construct_first_line <= line && line <= diagnostic.construct_last_line;
}

}  // namespace fieldspec
