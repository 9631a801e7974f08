// Fixed arguments, with which generic code and functions can be tried.
#pragma once

#include <cstddef>
#include <vector>

#include "oracle/eval/layout.h"

namespace fieldspec::declarations {

// Thrown where no value can be made or read.
struct NoValue {};

inline constexpr std::size_t kSamples = 6;

// A few lists of generic arguments that meet the definition's bounds. One, if it needs none.
std::vector<types::Args> sample_instances(World& world, const Def& def);

// Writes a value of the type into `cells`. Each `number` gives another, up to kSamples.
void write_sample(World& world, const eval::Layout& layout, std::size_t number, eval::Cell* cells);

}  // namespace fieldspec::declarations
