// Shrinks a program for as long as the same disagreement stays.
#pragma once

#include <functional>
#include <optional>

#include "runner/search/arbiter.h"

namespace fieldspec::search {

// The bytes of all its crates.
std::size_t size_of(const Program& program);

// The smallest program that `is_interesting` has accepted, after which no single edit passes.
Program reduce_program(Program program, const Spec& spec,
                       const std::function<bool(const Program&)>& is_interesting);

// `on_step` hears of each smaller program. A disagreement that no quirk explains stays so.
Disagreement reduce(Disagreement disagreement, Arbiter& arbiter,
                    const std::function<void(const Disagreement&)>& on_step = {});

}  // namespace fieldspec::search
