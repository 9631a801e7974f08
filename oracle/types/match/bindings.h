// The variables that a pattern binds.
#pragma once

#include "oracle/types/body/typed.h"

namespace fieldspec::typed {

// Calls `visit` with each binding of `pattern`, taking the first of any alternatives.
template <class Visit>
void for_each_binding(const Pattern& pattern, const Visit& visit) {
  for (const Pattern* part : pattern.parts) {
    for_each_binding(*part, visit);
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
