#include "runner/gate/macro_cases.h"

#include <fmt/format.h>

#include <algorithm>

#include "reports/text.h"
#include "runner/gate/expectation.h"
#include "runner/gate/judge.h"
#include "runner/implementations/config.h"
#include "runner/implementations/crate_use.h"

namespace fieldspec {
namespace {

Expectation stated_expectation(const Case& subject) {
  const Mode unstated = !subject.annotations.empty()      ? Mode::kCheckFail
                        : subject.program.root.is_library ? Mode::kBuildPass
                                                          : Mode::kRunPass;
  Expectation expected{.mode = subject.mode.value_or(unstated),
                       .not_run = "it names a crate that the oracle does not have"};
  if (expected.is_run()) {
    expected.output = subject.output;
    expected.exit_code = expected.mode == Mode::kRunPass ? std::optional(0) : subject.exit_code;
  }
  if (!expected.is_rejection()) return expected;
  for (const Annotation& annotation : subject.annotations) {
    Diagnostic& error = expected.diagnostics.emplace_back(Diagnostic{.code = annotation.code});
    error.line = annotation.line.value_or(0);
    error.message = annotation.text;
  }
  // An error on line 0 stands for one anywhere.
  if (expected.diagnostics.empty()) expected.diagnostics.emplace_back();
  for (Diagnostic& error : expected.diagnostics) {
    error.file = subject.program.root.file;
    error.end_line = error.construct_first_line = error.construct_last_line = error.line;
  }
  return expected;
}

bool is_readable(const Case& subject) { return subject.problem.empty() && subject.skip.empty(); }

}  // namespace

std::string adopt_case_of_crate(const Case& subject, const Implementations& implementations,
                                CaseRecord& record) {
  for (const auto& each : implementations) {
    const std::string& name = each->profile().crate_name;
    if (!is_readable(subject) || !needs_crate(subject.program, name)) continue;
    record = blank_record(subject);
    record.expected = stated_expectation(subject);
    return name;
  }
  return "";
}

Result lacks_crate(const std::string& name) {
  return out_of_scope(fmt::format("it names the crate `{}`, and is judged with that alone", name));
}

void skip_cases_of_other_crates(std::span<const Case> cases, std::span<CaseRecord> records,
                                const std::optional<std::filesystem::path>& config) {
  std::optional<ConfigEntries> entries;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    std::vector<Result>& results = records[i].results;
    if (!is_readable(cases[i]) || results.at(0).outcome != Outcome::kBadCase) continue;
    if (!entries) entries = load_config(config);
    for (const auto& [key, entry] : *entries) {
      const std::string name = entry.derive ? library_name(entry.derive->dependency) : "";
      if (needs_crate(cases[i].program, name)) std::ranges::fill(results, lacks_crate(name));
    }
  }
}

Result judge_construct(const Observation& observed) {
  if (observed.construct.value()) return {.construct = true};
  const std::size_t cause_end = observed.log.find('\n');
  const std::string cause = observed.log.substr(0, cause_end);
  Result result = departure(Outcome::kIgnoredDefault, observed.log.substr(cause_end + 1), cause);
  if (!observed.absent_defaults.empty())
    result.extent = counted(observed.absent_defaults.size(), "field");
  result.causes = {cause};
  result.construct = false;
  return result;
}

}  // namespace fieldspec
