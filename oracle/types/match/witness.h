// Finds a value that a list of patterns leaves uncovered.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "oracle/types/match/constructors.h"

namespace fieldspec::types {

// Such a value, written as a pattern; or nothing if the patterns are exhaustive. They stand in
// `place`, at `span`, and their constants have been expanded.
std::optional<std::string> uncovered_value(World& world, const ParamEnv& env, const Def& place,
                                           MatchedPart value,
                                           std::span<const typed::Pattern* const> patterns,
                                           Span span);

}  // namespace fieldspec::types
