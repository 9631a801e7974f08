// The variables that a pattern binds.
#pragma once

#include "oracle/types/typed.h"

namespace fieldspec::typed {

// Parts are bound from left to right, but those after a slice's `..` from right to left.
inline std::size_t part_in_turn(const Pattern& pattern, std::size_t turn) {
  return turn <= pattern.rest ? turn : pattern.parts.size() - (turn - pattern.rest);
}

// Calls `visit` with each binding of `pattern`, taking the first of any alternatives.
template <class Visit>
void for_each_binding(const Pattern& pattern, const Visit& visit) {
  for (std::size_t turn = 0; turn < pattern.parts.size(); ++turn) {
    for_each_binding(*pattern.parts[part_in_turn(pattern, turn)], visit);
    if (pattern.kind == Pattern::Kind::kOr) break;
  }
  if (pattern.kind == Pattern::Kind::kBinding) visit(pattern);
}

// Whether the pattern is just a variable that takes the whole value.
inline bool is_plain_variable(const Pattern& pattern) {
  return pattern.kind == Pattern::Kind::kBinding && pattern.mode == BindingMode::kValue &&
         pattern.parts.empty();
}

}  // namespace fieldspec::typed
