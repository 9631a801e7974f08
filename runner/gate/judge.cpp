// The third party: what an implementation did, held against what was expected. The order of
// errors is never compared, and their wording only where the case has a pattern for it.
#include "runner/gate/judge.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iterator>
#include <set>

#include "oracle/error_kind.h"
#include "reports/summary.h"
#include "reports/text.h"
#include "runner/gate/macro_cases.h"
#include "runner/gate/phases.h"
#include "runner/gate/sight.h"
#include "runner/gate/stable_retry.h"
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

Result with_extent(Result result, std::string extent) {
  result.extent = std::move(extent);
  return result;
}

// Counts and not lines, so that a baseline outlives an edit to a comment.
std::string extent_of_errors(std::size_t missed, const Expectation& expected,
                             const Profile& profile, const Observation& observed) {
  std::set<std::pair<std::string_view, int>> stray;
  for (const ObservedError& error : observed.errors) {
    const auto is_it = [&](const Diagnostic& each) { return reports(error, each, profile); };
    if (std::ranges::none_of(expected.diagnostics, is_it)) stray.emplace(error.file, error.line);
  }
  return fmt::format("{} missed, {} false", missed, stray.size());
}

Result false_error(std::string detail, const Profile& profile, const Observation& observed) {
  return with_extent(departure(Outcome::kFalseError, std::move(detail), codes_of(observed)),
                     extent_of_errors(0, {}, profile, observed));
}

Result refused_within_depth(const Profile& profile, const Observation& observed) {
  return false_error(
      fmt::format("the program is valid to the depth of `{}`", to_string(profile.record.depth)),
      profile, observed);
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
  std::erase_if(missed, [&](const Diagnostic* later) {
    return std::ranges::any_of(reported,
                               [&](const Diagnostic* first) { return may_hide(*first, *later); });
  });
  const bool has_other_errors = observed.kind == Kind::kRejected && reported.empty();
  if (missed.empty()) return has_other_errors ? refused_within_depth(profile, observed) : Result();
  return with_extent(departure(has_other_errors ? Outcome::kWrongError : Outcome::kMissedError,
                               demand(*missed.front()), codes_of(observed)),
                     extent_of_errors(missed.size(), expected, profile, observed));
}

// A tool that says only yes or no must say no if any error is within its depth.
Result judge_verdict(const Expectation& expected, const Profile& profile,
                     const Observation& observed) {
  const auto due = std::ranges::find_if(
      expected.diagnostics, [&](const Diagnostic& each) { return is_due(each, profile); });
  if (observed.kind == Kind::kRejected || due == expected.diagnostics.end()) return {};
  return departure(Outcome::kMissedError, due->rule + " demands an error");
}

// A parser has no say in what is wrong with a grammatical program, or in what is left open there.
bool is_beyond_parser(const Expectation& expected, const Profile& profile) {
  return profile.record.depth == Depth::kParse &&
         std::ranges::count(expected.diagnostics, Stage::kParse, &Diagnostic::stage) == 0;
}

// A tool that reports an error on every line would meet any demand. A single error on a line with
// no code is let pass, because one about the whole file is put at its start or its end.
Result judge_places(const Case& subject, const Observation& observed) {
  const std::vector<std::string_view> lines = split_lines(subject.program.root.text);
  const auto is_codeless = [&](int line) {
    if (line < 1 || line > std::ssize(lines)) return false;
    const std::string_view text = trim(lines[static_cast<std::size_t>(line - 1)]);
    return text.empty() || text.starts_with("// ") || text.starts_with("//@");
  };
  std::set<int> codeless;
  for (const ObservedError& error : observed.errors) {
    if (error.file != subject.program.root.file) continue;
    if (is_codeless(error.line)) codeless.insert(error.line);
    std::ranges::copy_if(error.other_lines, std::inserter(codeless, codeless.end()), is_codeless);
  }
  if (codeless.size() < 2) return {};
  return departure(Outcome::kWrongError,
                   fmt::format("it also reports errors on {} with no code, such as line {}",
                               counted(codeless.size(), "line"), *codeless.begin()),
                   codes_of(observed));
}

Result judge_further_errors(const Case& subject, const Expectation& expected,
                            const Observation& observed) {
  for (const int line : expected.further_error_lines) {
    const auto is_there = [&](const ObservedError& error) {
      return error.file == subject.program.root.file &&
             (error.line == line || std::ranges::count(error.other_lines, line) > 0);
    };
    if (std::ranges::any_of(observed.errors, is_there) ||
        std::ranges::any_of(observed.lints, is_there)) {
      continue;
    }
    return departure(Outcome::kMissedError,
                     fmt::format("the case expects an error on line {}", line), codes_of(observed));
  }
  return {};
}

std::string digest_of_output(std::string_view output) {
  return "output " + Digest().add(output).hex().substr(0, kDigestShown);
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
    const std::string detail =
        fmt::format("the exit code is {}, not {}", code,
                    expected.exit_code ? std::to_string(*expected.exit_code)
                                       : "that of the failure which the case expects");
    // Where nothing predicts the output, it need not be the same in two runs.
    return with_extent(
        departure(Outcome::kWrongExitCode, detail, fmt::format("exit code {}", code)),
        expected.output ? digest_of_output(*observed.output) : "");
  }
  if (expected.output && *observed.output != *expected.output) {
    const std::string detail = expected.not_run.empty()
                                   ? first_difference(*expected.output, *observed.output)
                                   : subject.checks.difference(OutputChecks::Stream::kStdout,
                                                               *expected.output, *observed.output);
    if (!detail.empty())
      return departure(Outcome::kWrongOutput, detail, digest_of_output(*observed.output));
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

Result judge_rejection(const Case& subject, Expectation expected, const Profile& profile,
                       const Observation& observed) {
  if (!profile.checks_bodies) excuse_errors_in_bodies(subject, expected.diagnostics);
  if (!profile.has_lines) return judge_verdict(expected, profile, observed);
  Result result = judge_errors(expected, profile, observed);
  if (result.outcome == Outcome::kPass) result = judge_places(subject, observed);
  if (result.outcome != Outcome::kPass || !profile.has_quirks) return result;
  return judge_further_errors(subject, expected, observed);
}

Result compare(const Case& subject, const Expectation& expected, const Profile& profile,
               const Observation& observed) {
  if (observed.kind == Kind::kCrashed || observed.kind == Kind::kTimedOut) {
    return with_extent(
        departure(observed.kind == Kind::kCrashed ? Outcome::kCrash : Outcome::kTimeout, ""),
        observed.log.starts_with("the compiled program") ? "in the program" : "in the tool");
  }
  if (!observed.declined.empty()) {
    // The others find nothing of theirs in a program. These two could skip whatever they fail.
    const bool is_own_choice = profile.role == Role::kFrontEnd || profile.role == Role::kRewriter;
    return is_own_choice ? skipped(observed.declined) : out_of_scope(observed.declined);
  }
  if (observed.kind == Kind::kRejected && !expected.is_acceptance() &&
      is_beyond_parser(expected, profile)) {
    return refused_within_depth(profile, observed);
  }
  if (expected.mode == Mode::kUnspecified) return {};
  if (expected.is_acceptance() && observed.kind == Kind::kRejected) {
    return false_error("the program is valid under " + subject.spec.name(), profile, observed);
  }
  if (observed.construct) return judge_construct(observed);
  if (!observed.absent_defaults.empty()) {
    return with_extent(
        departure(Outcome::kMissingDefault, fmt::format("it does not show the default of {}",
                                                        fmt::join(observed.absent_defaults, ", "))),
        counted(observed.absent_defaults.size(), "field"));
  }
  Result result = expected.is_rejection() ? judge_rejection(subject, expected, profile, observed)
                                          : judge_execution(subject, expected, profile, observed);
  if (result.outcome != Outcome::kPass) return result;
  return judge_wording(subject, expected, profile, observed);
}

Observation abridged(Observation observed) {
  if (observed.output) observed.output = clip(*observed.output, kOutputKept);
  observed.log = clip(observed.log, kOutputKept);
  if (observed.errors.size() > kErrorsKept) observed.errors.resize(kErrorsKept);
  for (ObservedError& error : observed.errors) error.message = clip(error.message, kMessageKept);
  observed.rewritten.reset();
  observed.rewrites.clear();
  observed.compiler_stderr = clip(observed.compiler_stderr, kOutputKept);
  observed.program_stderr = clip(observed.program_stderr, kOutputKept);
  return observed;
}

}  // namespace

Result judge(const Case& subject, const Expectation& expected, const Profile& profile,
             Observation observed) {
  Result result;
  try {
    result = compare(subject, expected, profile, observed);
  } catch (const LimitError& error) {
    result = departure(Outcome::kWrongOutput, error.what());
  }
  if (observed.fails_in_stable && is_departure(result.outcome))
    result = as_not_the_feature(std::move(result));
  result.observed = abridged(std::move(observed));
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

bool reports(const ObservedError& error, const Diagnostic& diagnostic, const Profile& profile) {
  if (profile.has_codes && error.code != diagnostic.code &&
      !admits_code(diagnostic.kind, error.code))
    return false;
  // A parser that stumbles on the line of a type error has not found that error.
  if (profile.record.depth == Depth::kParse && diagnostic.stage != Stage::kParse) return false;
  if (diagnostic.line == 0 || (error.line == 0 && profile.may_omit_lines)) return true;
  // An error of code generation that has no code points into the library whose code is missing.
  if (error.file != diagnostic.file)
    return diagnostic.stage == Stage::kBuild && diagnostic.code.empty() && error.code.empty();
  return lies_on(error.line, diagnostic) || std::ranges::any_of(error.other_lines, [&](int line) {
           return lies_on(line, diagnostic);
         });
}

bool lies_on(int line, const Diagnostic& diagnostic) {
  return diagnostic.construct_first_line <= line && line <= diagnostic.construct_last_line;
}

}  // namespace fieldspec
