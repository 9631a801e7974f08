// Programs with their layout disturbed, which show whether a formatter gives up at a default.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "oracle/program.h"
#include "oracle/rule.h"

namespace fieldspec {

// Two copies of a crate's root with the same gaps, each a long run of spaces: in every field of a
// type that has a default, and in every literal with a bare `..`.
struct UntidyPair {
  std::string with_defaults;
  // Nor has it any bare `..`. It ends in an item that is untidy in many other ways too.
  std::string without_defaults;
};

// Absent if the root has no such type or literal.
std::optional<UntidyPair> untidy_copies(const CrateSource& crate, const Spec& spec);

// How many of the gaps a formatter has closed.
std::ptrdiff_t gaps_closed(std::string_view untidy, std::string_view formatted);

// The lines that still have one, as lines of a diff that a formatter should have removed.
std::string lines_with_gaps(std::string_view formatted);

}  // namespace fieldspec
