#include "runner/gate/pins.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "reports/text.h"
#include "runner/gate/expectation.h"
#include "runner/implementations/tool.h"
#include "runner/system/digest.h"
#include "runner/system/fingerprint.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

// Whether an implementation could be told to give the one answer rather than the other. Wording,
// columns and the names of rules are never compared, so a change in them pins nothing.
bool look_alike(const Judgement& first, const Judgement& second) {
  const auto errors_of = [](const Judgement& judgement) {
    std::set<std::tuple<std::string_view, int, std::string_view>> errors;
    for (const Diagnostic& error : judgement.diagnostics) {
      errors.emplace(error.file, error.line, error.code);
    }
    return errors;
  };
  return first.verdict == second.verdict && first.output == second.output &&
         first.exit_code == second.exit_code && errors_of(first) == errors_of(second);
}

bool pins(const Case& subject, CheckOptions options, const Judgement& usual,
          const std::string& rule, Oracle& oracle) {
  options.disabled_rules = {rule};
  try {
    return !look_alike(usual, oracle.check(subject.program, options));
  } catch (const LimitError&) {
    return true;  // With the rule, the program stayed within the limits.
  }
}

std::vector<std::string> pinned_among(std::vector<std::string> rules, const Case& subject,
                                      const CheckOptions& options, Oracle& oracle) {
  if (rules.empty()) return rules;
  const Judgement usual = oracle.check(subject.program, options);
  std::erase_if(
      rules, [&](const std::string& rule) { return !pins(subject, options, usual, rule, oracle); });
  return rules;
}

}  // namespace

// A rule that the oracle never consulted cannot change its answer, so only those applied are tried.
std::vector<std::string> pinned_rules(const Case& subject, const CaseRecord& record,
                                      Oracle& oracle) {
  CheckOptions options = check_options(subject);
  // A test that expects rustc to depart from a rule does not hold a compiler to that rule.
  if (record.departure) options.spec = with_quirks(subject.spec).value();
  std::vector<std::string> rules;
  for (const RuleUse& use : record.rules) rules.push_back(use.rule);
  return pinned_among(std::move(rules), subject, options, oracle);
}

std::vector<std::string> pinned_rules_to_score(const Case& subject, const CaseRecord& record,
                                               const Cache& cache, Oracle& oracle) {
  std::vector<std::string> rules;
  for (const RuleUse& use : record.rules) {
    if (!use.rule.starts_with("stable.") || std::ranges::count(record.subjects, use.rule) > 0) {
      rules.push_back(use.rule);
    }
  }
  static const std::string kOwnBuild = fingerprint(own_file());
  const CheckOptions options = check_options(subject);
  Digest key;
  key.add(kOwnBuild)
      .add(digest_of({&subject.program.root, 1}))
      .add(digest_of(subject.program.dependencies));
  key.add(fmt::format("{} {} {}", options.spec.name(), options.run, fmt::join(rules, " ")));
  if (const std::optional<std::string> known = cache.find_text(key.hex())) {
    const std::vector<std::string_view> words = split_words(*known);
    return {words.begin(), words.end()};
  }
  rules = pinned_among(std::move(rules), subject, options, oracle);
  cache.store_text(key.hex(), fmt::format("{}", fmt::join(rules, " ")));
  return rules;
}

}  // namespace fieldspec
