#include "runner/gate/rewrites.h"

#include <fmt/format.h>

#include <set>

#include "reports/summary.h"
#include "reports/text.h"
#include "runner/gate/judge.h"

namespace fieldspec {
namespace {

// A rewriter moves errors to other lines, so only their rules are compared.
std::set<std::string> rules_in(const std::vector<Diagnostic>& diagnostics) {
  std::set<std::string> rules;
  for (const Diagnostic& diagnostic : diagnostics) rules.insert(diagnostic.rule);
  return rules;
}

Result judge_rewrite(const Case& subject, const Expectation& expected, const Rewrite& rewrite,
                     Oracle& oracle) {
  Program program = subject.program;
  program.root.text = rewrite.text;
  const auto changed = [&](const std::string& what) {
    const std::string where = rewrite.name.empty() ? "in what it wrote" : "after " + rewrite.name;
    return departure(Outcome::kChangedMeaning, fmt::format("{}: {}", where, what), rewrite.name);
  };
  const bool runs = expected.is_run() && expected.not_run.empty();
  Judgement after;
  try {
    after = oracle.check(program, {subject.spec, runs});
  } catch (const InputError& error) {
    return changed(error.what());
  }
  // The tool is not to blame for what the oracle lacks.
  if (after.verdict == Verdict::kUnsupported || (runs && after.not_run)) {
    return skipped("what it wrote is unsupported by the oracle: " +
                   (after.not_run ? *after.not_run : after.diagnostics.at(0).message));
  }
  if (rules_in(after.diagnostics) == rules_in(expected.diagnostics) &&
      (!runs || (after.output == expected.output && after.exit_code == expected.exit_code))) {
    return {};
  }
  const auto mentions = [&](const char* word) { return contains(subject.program.root.text, word); };
  if (after.verdict == Verdict::kAccept && expected.is_acceptance() &&
      (mentions("line!") || mentions("column!") || mentions("Location"))) {
    return skipped("its output may depend on the layout of its text");
  }
  Mode mode = after.verdict == Verdict::kReject ? Mode::kCheckFail : Mode::kCheckPass;
  if (after.verdict == Verdict::kUnspecified) mode = Mode::kUnspecified;
  return changed(describe(Expectation{mode, after.diagnostics, after.output, after.exit_code}));
}

}  // namespace

Result judge_rewrites(const Case& subject, const Expectation& expected, Observation& observed,
                      Oracle& oracle) {
  std::vector<Rewrite> rewrites = observed.rewrites;
  if (rewrites.empty()) rewrites.push_back({"", observed.rewritten.value_or("")});
  Result worst;
  for (Rewrite& rewrite : rewrites) {
    Result result = judge_rewrite(subject, expected, rewrite, oracle);
    if (result.outcome == Outcome::kSkipped) worst = result;
    if (result.outcome != Outcome::kChangedMeaning) continue;
    observed.rewritten = std::move(rewrite.text);
    return result;
  }
  return worst;
}

}  // namespace fieldspec
