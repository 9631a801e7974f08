// The errors in what rustc prints under `--error-format=json`.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reports/record.h"

namespace fieldspec {

struct RustcMessages {
  std::vector<ObservedError> errors;
  bool has_crashed = false;
  std::string other_text;  // The lines that are not diagnostics.
  std::string rendered;    // All of it, as it would be printed for a person.
};

// Takes any bytes. Places in the standard library do not count.
RustcMessages read_rustc_messages(std::string_view text);

// For a tool that exited with 0: a crash if what it printed says otherwise.
std::optional<Observation> belied_success(std::string_view printed, std::string_view tool);

// For each lint that has a machine-applicable suggestion in `file`, the text of that file with the
// lint's suggestions applied, as `cargo fix` would apply them. Sorted by the lint's name.
std::vector<Rewrite> apply_suggestions(std::string_view output, std::string_view file,
                                       const std::string& text);

// Whether the error is a lint that may not decide a verdict: any but `overflowing_literals`.
bool is_foreign_lint(const ObservedError& error);

}  // namespace fieldspec
