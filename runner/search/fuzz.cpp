#include "runner/search/fuzz.h"

#include <algorithm>

namespace fieldspec::search {
namespace {

// Enough to fill the batches, of which each kind of error needs its own.
constexpr std::size_t kProgramsAtOnce = 6000;

std::size_t size_of(const Case& subject) {
  std::size_t size = subject.program.root.text.size();
  for (const CrateSource& crate : subject.program.dependencies) size += crate.text.size();
  return size;
}

void count_verdict(const CaseRecord& record, Tally& tally) {
  ++tally.programs;
  for (const RuleUse& use : record.rules) tally.rules.insert(use.rule);
  if (!record.expected) {
    ++tally.unsupported;
  } else if (record.expected->is_acceptance()) {
    ++tally.valid;
  } else {
    ++(record.expected->is_rejection() ? tally.invalid : tally.unspecified);
  }
}

void count_disagreement(Disagreement found, Arbiter& arbiter, Tally& tally) {
  const std::vector<std::string> quirks = arbiter.explaining_quirks(found);
  for (const std::string& quirk : quirks) ++tally.quirks[quirk];
  ++(quirks.empty() ? tally.unexplained : tally.explained);
  if (!quirks.empty()) return;
  Group& group = tally.groups[found.cause];
  if (++group.count == 1 || size_of(found.subject) < size_of(group.smallest.subject)) {
    group.smallest = std::move(found);
  }
}

}  // namespace

void fuzz(const Series& series, Arbiter& arbiter, Tally& tally,
          const std::function<void()>& on_progress) {
  for (std::size_t first = 0; first < series.size; first += kProgramsAtOnce) {
    std::vector<Case> cases(std::min(series.size - first, kProgramsAtOnce));
    parallel_for(cases.size(), std::min(arbiter.jobs(), default_jobs()), nullptr,
                 [&](std::size_t item, std::size_t) { cases[item] = series.at(first + item); });
    const std::vector<CaseRecord> records = arbiter.examine(cases);
    for (std::size_t i = 0; i < cases.size(); ++i) {
      const Result& result = records[i].results.front();
      count_verdict(records[i], tally);
      if (std::optional<Disagreement> found = Arbiter::disagreement_in(cases[i], records[i])) {
        count_disagreement(std::move(*found), arbiter, tally);
      } else if (result.outcome == Outcome::kPass) {
        ++tally.agreed;
      } else {
        ++tally.skips[result.detail];
      }
    }
    on_progress();
  }
}

std::vector<std::string> unreached_rules(const Tally& tally, const Spec& spec) {
  std::vector<std::string> ids;
  for (const Rule* rule : spec.rules()) {
    if (!tally.rules.contains(std::string(rule->id))) ids.emplace_back(rule->id);
  }
  return ids;
}

}  // namespace fieldspec::search
