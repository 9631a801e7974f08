#include "runner/gate/mended.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "reports/text.h"
#include "runner/baselines/baseline.h"
#include "runner/gate/expectation.h"
#include "runner/gate/mutants.h"

namespace fieldspec {
namespace {

std::string_view last_seen(const Rule& quirk) { return split_words(quirk.seen_on).back(); }

bool may_have_mended(const Rule& quirk, std::string_view version) {
  return !version.empty() && std::isdigit(static_cast<unsigned char>(version.front())) != 0 &&
         is_older(last_seen(quirk), version);
}

// Those that make a difference to the case.
std::vector<const Rule*> quirks_at_work(Mutants& mutants) {
  std::vector<const Rule*> quirks;
  for (const RuleUse& use : mutants.usual().rules) {
    const Rule* rule = find_rule(use.rule);
    if (!rule->seen_on.empty() && mutants.catches(use.rule, Sight())) quirks.push_back(rule);
  }
  return quirks;
}

bool follows_rfc(const Case& subject, const Observation& observed, Oracle& oracle) {
  const Case bare{
      .id = subject.id, .program = subject.program, .spec = without_quirks(subject.spec)};
  const std::optional<Expectation> expected = assess(bare, oracle).record.expected;
  return expected &&
         judge(bare, *expected, plain_profile(Sight()), observed).outcome == Outcome::kPass;
}

}  // namespace

std::vector<const Rule*> mended_quirks(const Case& subject, bool is_expected_to_fail,
                                       const Profile& profile, const Result& result,
                                       Oracle& oracle) {
  if (!profile.has_quirks || profile.role != Role::kFrontEnd || !result.observed) return {};
  // Under the RFC a mended quirk shows as a pass, and under the quirks as a failure.
  const bool belies_quirks = without_quirks(subject.spec) == subject.spec
                                 ? is_expected_to_fail && result.outcome == Outcome::kPass
                                 : is_departure(result.outcome);
  if (!belies_quirks) return {};
  Mutants mutants(subject, with_quirks(subject.spec).value_or(subject.spec), oracle);
  std::vector<const Rule*> quirks = quirks_at_work(mutants);
  const auto is_older_quirk = [&](const Rule* quirk) {
    return may_have_mended(*quirk, profile.record.version);
  };
  if (quirks.size() > 1) {
    for (const Rule* quirk : quirks) {
      if (is_older_quirk(quirk) &&
          mutants.explains(std::string(quirk->id), Sight(), *result.observed)) {
        return {quirk};
      }
    }
  }
  if (quirks.empty() || !std::ranges::all_of(quirks, is_older_quirk) ||
      !follows_rfc(subject, *result.observed, oracle)) {
    return {};
  }
  return quirks;
}

std::string describe_mending(const Rule& quirk) {
  return fmt::format("mended upstream: {}{}, which was last seen on {}", quirk.id,
                     quirk.issue.empty() ? "" : fmt::format(" ({})", quirk.issue),
                     last_seen(quirk));
}

}  // namespace fieldspec
