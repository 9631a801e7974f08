// The `//~` comments of a case.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "runner/cases/case.h"
#include "runner/cases/comment.h"

namespace fieldspec {

struct ErrorComment : Comment {
  Annotation annotation = {};
};

// The annotations of kind ERROR; the other kinds are checked and dropped. Throws CaseError.
std::vector<ErrorComment> read_annotations(std::string_view text, std::string_view file,
                                           const std::vector<std::string_view>& revisions,
                                           Dialect dialect);

// Where `//~` or `//[revisions]~` begins, or `npos`.
std::size_t find_marker(std::string_view line);

// "unknown rule `x`", with a suggestion.
std::string unknown_rule(std::string_view id);

}  // namespace fieldspec
