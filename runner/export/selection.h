// Choosing the cases that another suite lacks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "runner/cases/case.h"
#include "runner/gate/examine.h"

namespace fieldspec {

// The indices of as few sets as possible that together hold every element that any of them holds.
// Of sets that are equal, the first is taken. The elements are bits.
std::vector<std::size_t> smallest_cover(std::span<const std::uint64_t> sets);

// What a suite of rustc's tests lacks. Each gap is a bit: first the rules, then the departures.
struct Gaps {
  std::vector<std::string> rules;       // Those of RFC 3681 that no test pins.
  std::vector<std::string> departures;  // The quirks that no test shows.

  [[nodiscard]] std::uint64_t rule_bits() const;
  [[nodiscard]] std::vector<std::string> names(std::uint64_t bits) const;
};

Gaps gaps_in(const std::vector<std::filesystem::path>& tests, const ExamOptions& exam);

// For each case, the gaps that it would fill as a test of rustc's. It fills that of a rule only if
// it is about the rule. Where rustc departs from a rule no such test can pin it, and then a case
// that shows the departure stands in.
std::vector<std::uint64_t> gaps_filled(std::span<const Case> cases, const Gaps& gaps,
                                       const ExamOptions& exam);

// Calls `work` with each index and an oracle, in parallel. Throws Interrupted if it is stopped.
void for_each_with_oracle(std::size_t count, const ExamOptions& exam,
                          const std::function<void(std::size_t, Oracle&)>& work);

}  // namespace fieldspec
