#include "runner/export/selection.h"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>

#include "oracle/base/large_stack.h"
#include "runner/coverage/measure.h"
#include "runner/export/purpose.h"
#include "runner/gate/expectation.h"
#include "runner/gate/pins.h"
#include "runner/gate/run.h"
#include "runner/system/parallel.h"

namespace fieldspec {
namespace {

using Bits = std::uint64_t;
using Candidates = std::map<Bits, std::size_t>;  // Each set, with its index.

// Whether `budget` more sets can cover what is missing. Some set must hold the rarest missing
// element, so only those that do are tried.
bool cover_within(Bits missing, int budget, const Candidates& sets,
                  std::vector<std::size_t>& chosen) {
  if (missing == 0) return true;
  int widest = 0;
  for (const auto& entry : sets) widest = std::max(widest, std::popcount(entry.first & missing));
  if (widest * budget < std::popcount(missing)) return false;
  Candidates holders;
  for (Bits rest = missing; rest != 0; rest &= rest - 1) {
    Candidates those;
    for (const auto& [set, index] : sets) {
      if ((set & rest & ~(rest - 1)) != 0) those.emplace(set & missing, index);
    }
    if (holders.empty() || those.size() < holders.size()) holders = std::move(those);
  }
  for (const auto& [set, index] : holders) {
    chosen.push_back(index);
    if (cover_within(missing & ~set, budget - 1, sets, chosen)) return true;
    chosen.pop_back();
  }
  return false;
}

Bits bits_of(const std::vector<std::string>& ids, const std::vector<std::string>& all) {
  Bits bits = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (std::ranges::count(ids, all[i]) > 0) bits |= Bits{1} << i;
  }
  return bits;
}

Bits pins_of(const Case& subject, CaseRecord record, const std::vector<std::string>& rules,
             Oracle& oracle) {
  std::erase_if(record.rules,
                [&](const RuleUse& use) { return std::ranges::count(rules, use.rule) == 0; });
  return bits_of(pinned_rules(subject, record, oracle), rules);
}

// The quirk without which rustc would treat the program otherwise. Of several it is the last, since
// a quirk may build on an earlier one, which then needs a test of its own.
Bits departure_shown(Case subject, const std::vector<std::string>& quirks, Oracle& oracle) {
  const std::optional<Spec> spec = with_quirks(subject.spec);
  if (!spec) return 0;
  subject.spec = *spec;
  subject.dialect = Dialect::kFieldspec;
  forget_expectation(subject);
  const CaseRecord record = assess(subject, oracle).record;
  return record.expected ? std::bit_floor(pins_of(subject, record, quirks, oracle)) : 0;
}

Bits union_of(const std::vector<Bits>& sets) {
  return std::accumulate(sets.begin(), sets.end(), Bits{0}, std::bit_or());
}

}  // namespace

std::vector<std::size_t> smallest_cover(std::span<const Bits> sets) {
  Candidates distinct;
  Bits all = 0;
  for (std::size_t i = 0; i < sets.size(); ++i) {
    distinct.emplace(sets[i], i);
    all |= sets[i];
  }
  std::vector<std::size_t> chosen;
  int budget = 0;
  while (!cover_within(all, budget, distinct, chosen)) ++budget;
  std::ranges::sort(chosen);
  return chosen;
}

Bits Gaps::rule_bits() const { return bits_of(rules, rules); }

std::vector<std::string> Gaps::names(Bits bits) const {
  std::vector<std::string> found;
  for (const std::vector<std::string>* list : {&rules, &departures}) {
    for (const std::string& id : *list) {
      if ((bits & 1U) != 0) found.push_back(id);
      bits >>= 1U;
    }
  }
  return found;
}

Gaps gaps_in(const std::vector<std::filesystem::path>& tests, const ExamOptions& exam) {
  const Spec spec = Spec::parse("rfc3681");
  Gaps gaps;
  const Coverage coverage = measure_coverage({tests, spec, {}, exam.jobs, Dialect::kRustc});
  for (const RuleCoverage& row : coverage.rules) {
    if (row.rule->spec() == spec.name() && row.pinned_by.empty())
      gaps.rules.emplace_back(row.rule->id);
  }
  Gaps quirks;
  for (const Rule* rule : with_quirks(spec).value().rules()) {
    if (!spec.includes(rule->spec())) quirks.departures.emplace_back(rule->id);
  }
  const std::vector<Case> suite =
      selected_cases({.paths = tests, .spec = spec, .dialect = Dialect::kRustc}, exam);
  std::vector<Bits> shown(suite.size());
  for_each_with_oracle(suite.size(), exam, [&](std::size_t i, Oracle& oracle) {
    shown[i] = departure_shown(suite[i], quirks.departures, oracle);
  });
  gaps.departures = quirks.names(~union_of(shown));
  return gaps;
}

std::vector<Bits> gaps_filled(std::span<const Case> cases, const Gaps& gaps,
                              const ExamOptions& exam) {
  std::vector<Bits> by_spec(cases.size());
  std::vector<Bits> by_rustc(cases.size());
  std::vector<Bits> named(cases.size());
  for_each_with_oracle(cases.size(), exam, [&](std::size_t i, Oracle& oracle) {
    const CaseRecord record = assess(cases[i], oracle).record;
    if (!record.expected) return;
    by_spec[i] = pins_of(cases[i], record, gaps.rules, oracle);
    if (by_spec[i] != 0)
      by_spec[i] &= bits_of(rules_it_is_about(cases[i], record, oracle), gaps.rules);
    Case predicted = cases[i];
    predicted.spec = with_quirks(predicted.spec).value_or(predicted.spec);
    if (by_spec[i] != 0) by_rustc[i] = by_spec[i] & pins_of(predicted, record, gaps.rules, oracle);
    if (!cases[i].subjects.empty() || !cases[i].annotations.empty()) named[i] = by_rustc[i];
    by_rustc[i] |= departure_shown(cases[i], gaps.departures, oracle) << gaps.rules.size();
  });
  const Bits followed = union_of(by_rustc);
  const Bits named_somewhere = union_of(named);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    // A case that names a rule is a better test of it than one that only pins it.
    by_rustc[i] = (by_rustc[i] & (named[i] | ~named_somewhere)) | (by_spec[i] & ~followed);
  }
  return by_rustc;
}

void for_each_with_oracle(std::size_t count, const ExamOptions& exam,
                          const std::function<void(std::size_t, Oracle&)>& work) {
  std::vector<Oracle> oracles(static_cast<std::size_t>(exam.jobs));
  parallel_for(
      count, exam.jobs, exam.bounds.stop,
      [&](std::size_t i, std::size_t worker) { work(i, oracles[worker]); }, run_on_large_stack);
  if (is_set(exam.bounds.stop)) throw Interrupted();
}

}  // namespace fieldspec
