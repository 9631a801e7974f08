#include "runner/gate/evidence.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iterator>
#include <map>

#include "reports/summary.h"
#include "reports/text.h"
#include "runner/gate/pins.h"
#include "runner/implementations/tool.h"
#include "runner/system/digest.h"
#include "runner/system/fingerprint.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

// Picks among the rules of one case, through the cache.
class RulePicker {
 public:
  RulePicker(const Case& subject, const CaseRecord& record, const Cache& cache)
      : rules_(rules_to_score(record)), cache_(cache) {
    static const std::string kOwnBuild = fingerprint(own_file());
    Digest key;
    key.add(kOwnBuild).add(digest_of({&subject.program.root, 1}));
    key.add(digest_of(subject.program.dependencies)).add(subject.output.value_or(""));
    key.add(fmt::format("{} {} {} {} {}", subject.spec.name(), to_string(subject.dialect),
                        subject.mode ? to_string(*subject.mode) : "", subject.output.has_value(),
                        fmt::join(rules_, " ")));
    case_key_ = key.hex();
  }

  // `question` names `is_picked`.
  std::vector<std::string> pick(std::string_view question, const auto& is_picked) const {
    const std::string key = Digest().add(case_key_).add(question).hex();
    if (const std::optional<std::string> known = cache_.find_text(key)) {
      const std::vector<std::string_view> words = split_words(*known);
      return {words.begin(), words.end()};
    }
    std::vector<std::string> picked;
    std::ranges::copy_if(rules_, std::back_inserter(picked), is_picked);
    cache_.store_text(key, fmt::format("{}", fmt::join(picked, " ")));
    return picked;
  }

 private:
  std::vector<std::string> rules_;
  const Cache& cache_;
  std::string case_key_;
};

std::string name_of(const Sight& sight) {
  return fmt::format("{} {} {} {} {}", to_string(sight.depth), sight.has_codes, sight.has_lines,
                     sight.checks_bodies, sight.reads_only_defaults);
}

// A rewriter that left the program alone may not even have read it.
bool shows_nothing(const Result& result) {
  return result.outcome == Outcome::kSkipped || result.status == Status::kError ||
         (result.outcome == Outcome::kPass && result.is_unchanged);
}

bool was_rejected(const Result& result) {
  return result.observed && result.observed->kind == Observation::Kind::kRejected;
}

// For each rule that is met in a valid case of the tool's, whether the tool accepted any such case.
std::map<std::string, bool> acceptances_by_rule(std::span<const CaseRecord> records,
                                                std::size_t tool) {
  std::map<std::string, bool> accepted;
  for (const CaseRecord& record : records) {
    const Result& result = record.results[tool];
    if (!result.observed || !record.expected || !record.expected->is_acceptance()) continue;
    for (const RuleUse& use : record.rules) accepted[use.rule] |= !was_rejected(result);
  }
  return accepted;
}

}  // namespace

void weigh_results(const Case& subject, std::span<const Profile> profiles, CaseRecord& record,
                   const Cache& cache, Oracle& oracle) {
  for (Result& result : record.results) {
    if (!record.expected || shows_nothing(result)) result.evidence.emplace();
  }
  if (!record.expected || is_skipped_by_all(record)) return;
  const RulePicker picker(subject, record, cache);
  Mutants mutants(subject, subject.spec, oracle);
  Mutants as_demanded(subject, spec_demanded(subject, record), oracle);
  record.pins = picker.pick("pins", [&](const std::string& rule) {
    return pins(rule, record.departure ? as_demanded : mutants);
  });
  for (std::size_t i = 0; i < profiles.size(); ++i) {
    std::optional<std::vector<std::string>>& evidence = record.results[i].evidence;
    if (evidence) continue;
    const Sight sight = sight_of(profiles[i]);
    evidence = picker.pick(name_of(sight),
                           [&](const std::string& rule) { return mutants.catches(rule, sight); });
    // The rewriting for the referee applies the other rules itself.
    std::erase_if(*evidence, [&](const std::string& rule) {
      return profiles[i].record.family == "lowered" &&
             refereeing_of(*find_rule(rule)) == Refereeing::kNone;
    });
  }
}

void discount_blind_rejections(std::span<const Profile> profiles, std::span<CaseRecord> records) {
  for (std::size_t tool = 0; tool < profiles.size(); ++tool) {
    if (profiles[tool].has_codes && profiles[tool].has_lines) continue;
    const std::map<std::string, bool> accepted = acceptances_by_rule(records, tool);
    for (CaseRecord& record : records) {
      Result& result = record.results[tool];
      if (result.outcome != Outcome::kPass || !was_rejected(result) || !result.evidence) continue;
      std::erase_if(*result.evidence, [&](const std::string& rule) {
        return accepted.contains(rule) && !accepted.at(rule);
      });
    }
  }
}

}  // namespace fieldspec
