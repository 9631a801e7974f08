#include "runner/export/purpose.h"

#include <fmt/format.h>

#include <algorithm>

#include "reports/style.h"
#include "reports/summary.h"
#include "reports/text.h"
#include "runner/gate/expectation.h"
#include "runner/gate/pins.h"

namespace fieldspec {
namespace {

std::vector<std::string> pinned_subjects(const Case& subject, CaseRecord record, Oracle& oracle) {
  std::erase_if(record.rules, [&](const RuleUse& use) {
    return std::ranges::count(record.subjects, use.rule) == 0;
  });
  return pinned_rules(subject, record, oracle);
}

std::vector<std::string> pins_of_any_use(Oracle& oracle) {
  const Case plainest{
      .id = "plainest",
      .program = {{.text = "struct S { n: u8 = 1 } fn main() { print!(\"{}\", S { .. }.n) }"}}};
  return pinned_subjects(plainest, assess(plainest, oracle).record, oracle);
}

std::string ending_of(const std::optional<std::string>& output, std::optional<int> exit_code) {
  std::string text = output.value_or("").empty() ? "prints nothing" : "prints " + quote(*output);
  if (exit_code.value_or(0) != 0) text += fmt::format(" and exits with {}", *exit_code);
  return text;
}

std::string contrast(const Expectation& expected, const Result& result) {
  const Observation observed = result.observed.value_or(Observation());
  const bool is_rejected = observed.kind == Observation::Kind::kRejected;
  if (expected.is_rejection()) {
    return fmt::format("this program is invalid, but rustc {}",
                       is_rejected ? "does not report the error that it demands" : "accepts it");
  }
  if (is_rejected) return "this program is valid, but rustc rejects it";
  return fmt::format("this program {}, but rustc's build of it {}",
                     ending_of(expected.output, expected.exit_code),
                     ending_of(observed.output, observed.exit_code));
}

}  // namespace

std::vector<std::string> rules_it_is_about(const Case& subject, const CaseRecord& record,
                                           Oracle& oracle) {
  if (!record.expected || !record.expected->is_acceptance() || !subject.subjects.empty())
    return record.subjects;
  static const std::vector<std::string> kCommon = pins_of_any_use(oracle);
  const std::vector<std::string> pinned = pinned_subjects(subject, record, oracle);
  std::vector<std::string> own = pinned;
  std::erase_if(own, [](const std::string& rule) { return std::ranges::count(kCommon, rule) > 0; });
  return own.empty() ? pinned : own;
}

std::string as_comment(std::string_view text) {
  const std::string wrapped = wrap(text, 3);
  std::string lines;
  for (const std::string_view line : split_lines(wrapped))
    lines += fmt::format("//{}\n", line.substr(2));
  return lines;
}

std::string rules_comment(const Purpose& purpose) {
  std::string lines;
  for (const Rule* rule : purpose.rules) {
    const std::string origin = rule->spec() == "rfc3681"
                                   ? fmt::format("RFC 3681, \"{}\"", rule->section)
                                   : std::string("stable Rust");
    lines += as_comment(
        fmt::format("This test checks the rule `{}` ({}): {}", rule->id, origin, rule->statement));
  }
  return lines;
}

std::string known_bug_comment(const Purpose& purpose, const Expectation& expected,
                              const Result& result) {
  std::string prose =
      fmt::format("This is a known bug. RFC 3681 says that {}.", contrast(expected, result));
  for (const Rule* rule : purpose.rules) {
    if (rule->strength != Strength::kProposed) continue;
    prose +=
        fmt::format(" The rule `{}` is only proposed: no normative section states it.", rule->id);
  }
  return as_comment(prose);
}

}  // namespace fieldspec
