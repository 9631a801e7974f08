// Constants in patterns, and the ends of ranges.
#pragma once

#include <optional>

#include "oracle/types/env.h"
#include "oracle/types/typed.h"

namespace fieldspec::types {

// Evaluates the constant that a kValue pattern names, if it names one, for `without_constant`.
// False if that has an error.
bool expand_constant(World& world, const ParamEnv& env, const typed::Pattern& pattern);

// The same for the ends of a kRange, which must also be in order.
bool expand_range(World& world, const typed::Pattern& pattern);

// An integer, `bool` or `char` as a number that rises with its value, from 0.
u128 rank_of(Ty type, u128 bits);

}  // namespace fieldspec::types
