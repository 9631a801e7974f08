// Whether the value that a macro builds with nothing supplied is the one that the defaults give.
// A program is made that builds both and compares their fields.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reports/record.h"
#include "runner/implementations/outline.h"

namespace fieldspec {

struct Construction {
  // Absent if some field cannot be compared, or if ignoring the defaults would give the same value.
  std::optional<bool> is_equal = {};
  std::string cause = {};  // It names nothing of the case.
  std::string detail = {};
  std::vector<std::string> ignored = {};  // As `Type.field`.
};

// Whether `Type { .. }` is a value: it is a struct, and every field has a default.
bool has_only_defaults(const Outline::Type& type);

// The crate, as a program that compares the expression with `{type} { .. }` in place of running
// `main`. `end` is where the type's definition ends in the crate's text.
CrateSource comparing_program(CrateSource crate, const Outline::Type& type, std::size_t end,
                              std::string_view expression);

// Whether that program's failure may be the comparison's own, and not the expression's.
bool may_be_comparisons_fault(const Observation& observed);

// What became of that program.
Construction read_construction(const Outline::Type& type, const Observation& observed);

}  // namespace fieldspec
