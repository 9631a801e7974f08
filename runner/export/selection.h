// Choosing the cases that another suite lacks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "runner/cases/case.h"

namespace fieldspec {

// The indices of as few sets as possible that together hold every element that any of them holds.
// Of sets that are equal, the first is taken. The elements are bits.
std::vector<std::size_t> smallest_cover(std::span<const std::uint64_t> sets);

// For each case, which of at most 64 rules it would pin as a test of rustc's, as bits. Where rustc
// departs from a rule no such test can pin it, and then a case that shows the departure stands in.
std::vector<std::uint64_t> pins_as_rustc_tests(std::span<const Case> cases,
                                               std::span<const std::string> rules, int jobs);

}  // namespace fieldspec
