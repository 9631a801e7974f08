// The third party: what an implementation did, held against what was expected. Wording is never
// compared, nor the order of errors.
#include "runner/gate/judge.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "reports/summary.h"
#include "reports/text.h"
#include "runner/gate/expectation.h"
#include "runner/gate/phases.h"
#include "runner/system/digest.h"

namespace fieldspec {
namespace {

using Kind = Observation::Kind;

// A record keeps this much of what an implementation printed.
constexpr std::size_t kOutputKept = std::size_t{16} << 10U;
constexpr std::size_t kMessageKept = 1000;
constexpr std::size_t kErrorsKept = 50;
constexpr std::size_t kDigestShown = 8;

// A call of a library trait in a constant changes its code as that trait is prepared to be `const`.
bool has_code_of(const ObservedError& error, const Diagnostic& diagnostic) {
  const auto is_call = [](std::string_view code) { return code == "E0015" || code == "E0658"; };
  // Which of these says that a type is not known depends on the order of the compiler's own work.
  const auto is_unknown_type = [](std::string_view code) {
    return code >= "E0282" && code <= "E0284";
  };
  return diagnostic.code.empty() || error.code == diagnostic.code ||
         (is_unknown_type(diagnostic.code) && is_unknown_type(error.code)) ||
         (diagnostic.rule.find(".const") != std::string::npos && is_call(diagnostic.code) &&
          is_call(error.code));
}

bool reports(const ObservedError& error, const Diagnostic& diagnostic, const Profile& profile) {
  if (profile.has_codes && !has_code_of(error, diagnostic)) return false;
  // A parser that stumbles on the line of a type error has not found that error.
  if (profile.record.depth == Depth::kParse && diagnostic.stage != Stage::kParse) return false;
  if (diagnostic.line == 0) return true;
  if (error.file != diagnostic.file) return false;
  return lies_on(error.line, diagnostic) || std::ranges::any_of(error.other_lines, [&](int line) {
           return lies_on(line, diagnostic);
         });
}

bool is_within_depth(const Diagnostic& diagnostic, Depth depth) {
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
    } else if (is_within_depth(diagnostic, profile.record.depth)) {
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

Result judge_execution(const Expectation& expected, const Observation& observed) {
  if (!expected.output || !observed.output) return {};
  if (observed.exit_code != expected.exit_code) {
    const int code = observed.exit_code.value_or(-1);
    return departure(
        Outcome::kWrongExitCode,
        fmt::format("the exit code is {}, not {}", code, expected.exit_code.value_or(0)),
        fmt::format("exit code {}", code));
  }
  if (*observed.output != *expected.output) {
    return departure(Outcome::kWrongOutput, first_difference(*expected.output, *observed.output),
                     "output " + Digest().add(*observed.output).hex().substr(0, kDigestShown));
  }
  return {};
}

std::set<std::string> rules_in(const Expectation& expected) {
  std::set<std::string> rules;
  for (const Diagnostic& diagnostic : expected.diagnostics) rules.insert(diagnostic.rule);
  return rules;
}

// A formatter moves errors to other lines, so only their rules are compared.
Result judge_rewriting(const Case& subject, const Expectation& expected, const std::string& text,
                       Oracle& oracle) {
  Case rewritten{
      .id = subject.id, .program = subject.program, .spec = subject.spec, .mode = expected.mode};
  rewritten.program.root.text = text;
  const auto [record, result] = assess(rewritten, oracle);
  if (record.expected && rules_in(*record.expected) == rules_in(expected) &&
      record.expected->output == expected.output &&
      record.expected->exit_code == expected.exit_code) {
    return {};
  }
  return departure(
      Outcome::kChangedMeaning,
      "in what it wrote: " + (record.expected ? describe(*record.expected) : result.detail));
}

Result compare(const Case& subject, const Expectation& expected, const Profile& profile,
               const Observation& observed, Oracle& oracle) {
  if (observed.kind == Kind::kCrashed) return departure(Outcome::kCrash, "");
  if (observed.kind == Kind::kTimedOut) return departure(Outcome::kTimeout, "");
  if (expected.mode == Mode::kUnspecified) return {};
  if (observed.rewritten) return judge_rewriting(subject, expected, *observed.rewritten, oracle);
  if (expected.is_rejection()) return judge_errors(expected, profile, observed);
  if (observed.kind == Kind::kRejected) {
    return departure(Outcome::kFalseError, "the program is valid under " + subject.spec.name(),
                     codes_of(observed));
  }
  return judge_execution(expected, observed);
}

Observation abridged(Observation observed, Outcome outcome) {
  if (observed.output) observed.output = clip(*observed.output, kOutputKept);
  observed.log = clip(observed.log, kOutputKept);
  if (observed.errors.size() > kErrorsKept) observed.errors.resize(kErrorsKept);
  for (ObservedError& error : observed.errors) error.message = clip(error.message, kMessageKept);
  if (outcome != Outcome::kChangedMeaning) observed.rewritten.reset();
  return observed;
}

}  // namespace

Result judge(const Case& subject, const Expectation& expected, const Profile& profile,
             Observation observed, Oracle& oracle) {
  Result result = compare(subject, expected, profile, observed, oracle);
  result.observed = abridged(std::move(observed), result.outcome);
  return result;
}

Result skipped(std::string reason) {
  return {.outcome = Outcome::kSkipped, .status = Status::kSkipped, .detail = std::move(reason)};
}

Result departure(Outcome outcome, std::string detail, std::string seen) {
  return {.outcome = outcome,
          .status = Status::kFailed,
          .detail = std::move(detail),
          .seen = std::move(seen)};
}

bool lies_on(int line, const Diagnostic& diagnostic) {
  return diagnostic.construct_first_line <= line && line <= diagnostic.construct_last_line;
}

std::string first_difference(std::string_view expected, std::string_view actual) {
  const auto same =
      static_cast<std::size_t>(std::ranges::mismatch(expected, actual).in1 - expected.begin());
  const std::string_view before = expected.substr(0, same);
  const auto line_in = [start = before.rfind('\n') + 1](std::string_view text) {
    text.remove_prefix(start);
    return text.empty() ? "absent"
                        : quote(text.substr(0, std::min(text.find('\n'), text.size()) + 1));
  };
  return fmt::format("line {} is {}, and should be {}", std::ranges::count(before, '\n') + 1,
                     line_in(actual), line_in(expected));
}

}  // namespace fieldspec
