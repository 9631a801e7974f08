#include "runner/gate/blame.h"

#include <algorithm>

#include "runner/gate/expectation.h"

namespace fieldspec {

std::vector<std::string> rules_at_fault(const Case& subject, const CaseRecord& record,
                                        const Profile& profile, const Result& result,
                                        Oracle& oracle) {
  const bool is_mistreated = result.outcome == Outcome::kFalseError ||
                             result.outcome == Outcome::kWrongOutput ||
                             result.outcome == Outcome::kWrongExitCode;
  if (!is_mistreated || !result.observed || record.subjects.size() < 2) return {};
  const Case bare{.id = subject.id, .program = subject.program, .spec = subject.spec};
  std::vector<std::string> meanings;
  // Without a rule that allows a construct, any error on its line would do, so these come second.
  std::vector<std::string> permissions;
  for (const std::string& rule : record.subjects) {
    const std::optional<Expectation> without = assess(bare, oracle, {rule}).record.expected;
    if (!without || without->mode == Mode::kUnspecified ||
        judge(bare, *without, profile, *result.observed, oracle).outcome != Outcome::kPass) {
      continue;
    }
    const bool allows = std::ranges::count(without->diagnostics, rule, &Diagnostic::rule) > 0;
    (allows ? permissions : meanings).push_back(rule);
  }
  return meanings.empty() ? permissions : meanings;
}

}  // namespace fieldspec
