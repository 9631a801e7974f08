#include "runner/search/fuzz.h"

#include <algorithm>

#include "oracle/base/large_stack.h"
#include "runner/search/reduce.h"

namespace fieldspec::search {
namespace {

// Enough to fill the batches, of which each kind of error needs its own.
constexpr std::size_t kProgramsAtOnce = 6000;

void count_verdict(const Case& subject, const LawCheck& check, Tally& tally) {
  ++tally.programs;
  for (const RuleUse& use : check.judgement.rules) tally.rules.insert(use.rule);
  const Verdict verdict = check.judgement.verdict;
  if (verdict == Verdict::kAccept) ++tally.valid;
  if (verdict == Verdict::kReject) ++tally.invalid;
  if (verdict == Verdict::kUnspecified) ++tally.unspecified;
  if (verdict == Verdict::kUnsupported) ++tally.unsupported;
  if (check.is_plain) ++tally.plain;
  if (check.has_twin) ++tally.twinned;
  if (!check.breach) return;
  BreachGroup& group = tally.breaches[check.breach->cause];
  if (++group.count == 1 || size_of(subject.program) < size_of(group.smallest.program)) {
    group.smallest = subject;
    group.breach = *check.breach;
  }
}

void count_disagreement(Disagreement found, Arbiter& arbiter, Tally& tally) {
  const std::vector<std::string> quirks = arbiter.explaining_quirks(found);
  for (const std::string& quirk : quirks) ++tally.quirks[quirk];
  ++(quirks.empty() ? tally.unexplained : tally.explained);
  if (!quirks.empty()) return;
  Group& group = tally.groups[found.cause];
  if (++group.count == 1 ||
      size_of(found.subject.program) < size_of(group.smallest.subject.program)) {
    group.smallest = std::move(found);
  }
}

void count_result(const Case& subject, const CaseRecord& record, Arbiter& arbiter, Tally& tally) {
  const Result& result = record.results.front();
  if (std::optional<Disagreement> found = Arbiter::disagreement_in(subject, record)) {
    count_disagreement(std::move(*found), arbiter, tally);
  } else if (result.outcome == Outcome::kPass) {
    ++tally.agreed;
  } else {
    ++tally.skips[result.outcome == Outcome::kBadCase ? "the oracle failed" : result.detail];
  }
}

}  // namespace

void fuzz(const Series& series, const ExamOptions& options, Arbiter* arbiter, Tally& tally,
          const std::function<void()>& on_progress) {
  const int jobs = std::min(options.jobs, default_jobs());
  std::vector<Oracle> oracles(static_cast<std::size_t>(jobs));
  for (std::size_t first = 0; first < series.size; first += kProgramsAtOnce) {
    std::vector<Case> cases(std::min(series.size - first, kProgramsAtOnce));
    std::vector<LawCheck> checks(cases.size());
    parallel_for(
        cases.size(), jobs, options.bounds.stop,
        [&](std::size_t item, std::size_t worker) {
          const Case& subject = cases[item] = series.at(first + item);
          checks[item] =
              check_laws(subject.program, subject.spec, options.disabled_rules, oracles[worker]);
        },
        run_on_large_stack);
    if (is_set(options.bounds.stop)) throw Interrupted();
    const std::vector<CaseRecord> records =
        arbiter != nullptr ? arbiter->examine(cases) : std::vector<CaseRecord>();
    for (std::size_t i = 0; i < cases.size(); ++i) {
      count_verdict(cases[i], checks[i], tally);
      if (arbiter != nullptr) count_result(cases[i], records[i], *arbiter, tally);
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
