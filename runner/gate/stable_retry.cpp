#include "runner/gate/stable_retry.h"

#include <fmt/format.h>

#include "reports/summary.h"
#include "runner/gate/judge.h"
#include "runner/gate/trial.h"

namespace fieldspec {
namespace {

// What a rewriter or an editor writes has controls of its own.
bool is_failure_to_cope(Outcome outcome) {
  return outcome == Outcome::kFalseError || outcome == Outcome::kWrongOutput ||
         outcome == Outcome::kWrongExitCode || outcome == Outcome::kCrash ||
         outcome == Outcome::kTimeout;
}

bool is_same_text(const Program& one, const Program& other) {
  const auto texts = [](const Program& program) {
    std::vector<std::pair<std::string, std::vector<ModuleFile>>> all;
    for (const CrateSource& crate : program.dependencies)
      all.emplace_back(crate.text, crate.modules);
    all.emplace_back(program.root.text, program.root.modules);
    return all;
  };
  return texts(one) == texts(other);
}

}  // namespace

void StableRetry::review(const Case& subject, const Expectation& expected,
                         const Implementation& tool, Result& result, Oracle& oracle) const {
  const Profile& profile = tool.profile();
  // `lowered` has been given that program already, and a macro has tried it.
  if (result.status != Status::kFailed || !is_failure_to_cope(result.outcome) ||
      !expected.is_acceptance() || profile.record.family == "lowered" ||
      profile.role == Role::kMacro) {
    return;
  }
  // Only the case says what standard error holds, so the fault may as well be the case's.
  if (result.outcome == Outcome::kWrongOutput && result.seen == "stderr") return;
  std::optional<Program> program = oracle.lower(subject.program, subject.spec).program;
  if (!program || is_same_text(*program, subject.program)) return;
  Case lowered = subject;
  lowered.program = std::move(*program);
  lowered.spec = Spec::parse("stable");
  if (fails(lowered, expected, tool, oracle) && !fails_on_anything(tool, oracle))
    result = as_not_the_feature(std::move(result));
}

bool StableRetry::fails(const Case& subject, const Expectation& expected,
                        const Implementation& tool, Oracle& oracle) const {
  const auto plan = plan_trial(subject, expected, tool, oracle);
  const auto* request = std::get_if<Request>(&plan);
  if (request == nullptr) return false;
  const Observation observed = with_case_names(observe_(tool, *request), *request, subject);
  return is_failure_to_cope(judge(subject, expected, tool.profile(), observed).outcome);
}

// Such a tool would otherwise have every failure set apart, and a score with nothing against it.
bool StableRetry::fails_on_anything(const Implementation& tool, Oracle& oracle) const {
  const std::lock_guard lock(mutex_);
  if (!fails_on_anything_.contains(&tool)) {
    const Case least{
        .id = "least",
        .program = {{.file = "main.rs", .text = "fn main() {\n    println!(\"ok\");\n}\n"}},
        .spec = Spec::parse("stable")};
    fails_on_anything_.emplace(&tool, fails(least, {Mode::kRunPass, {}, "ok\n", 0}, tool, oracle));
  }
  return fails_on_anything_.at(&tool);
}

Result as_not_the_feature(Result result) {
  result.seen = with_seen(result.outcome, result.seen);
  result.detail = fmt::format("it also fails on the program rewritten into stable Rust{}{}",
                              result.detail.empty() ? "" : "\n", result.detail);
  result.outcome = Outcome::kNotTheFeature;
  result.at_fault.clear();
  return result;
}

}  // namespace fieldspec
