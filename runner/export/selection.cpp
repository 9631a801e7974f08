#include "runner/export/selection.h"

#include <algorithm>
#include <bit>
#include <map>

#include "oracle/base/large_stack.h"
#include "runner/gate/expectation.h"
#include "runner/gate/pins.h"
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

Bits pins_of(const Case& subject, CaseRecord record, std::span<const std::string> rules,
             Oracle& oracle) {
  std::erase_if(record.rules,
                [&](const RuleUse& use) { return std::ranges::count(rules, use.rule) == 0; });
  Bits bits = 0;
  for (const std::string& rule : pinned_rules(subject, record, oracle)) {
    bits |= Bits{1} << static_cast<unsigned>(std::ranges::find(rules, rule) - rules.begin());
  }
  return bits;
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

std::vector<Bits> pins_as_rustc_tests(std::span<const Case> cases,
                                      std::span<const std::string> rules, int jobs) {
  std::vector<Bits> by_spec(cases.size());
  std::vector<Bits> by_rustc(cases.size());
  std::vector<Oracle> oracles(static_cast<std::size_t>(jobs));
  parallel_for(
      cases.size(), jobs, nullptr,
      [&](std::size_t i, std::size_t worker) {
        const CaseRecord record = assess(cases[i], oracles[worker]).record;
        if (!record.expected) return;
        by_spec[i] = pins_of(cases[i], record, rules, oracles[worker]);
        Case predicted = cases[i];
        predicted.spec = with_quirks(predicted.spec).value_or(predicted.spec);
        if (by_spec[i] != 0)
          by_rustc[i] = by_spec[i] & pins_of(predicted, record, rules, oracles[worker]);
      },
      run_on_large_stack);
  Bits followed = 0;
  for (const Bits bits : by_rustc) followed |= bits;
  for (std::size_t i = 0; i < cases.size(); ++i) by_rustc[i] |= by_spec[i] & ~followed;
  return by_rustc;
}

}  // namespace fieldspec
