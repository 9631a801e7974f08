// The errors in what rustc prints under `--error-format=json`.
#pragma once

#include <optional>
#include <set>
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

// The lints that have a machine-applicable suggestion.
std::set<std::string> lints_with_fixes(std::string_view output);

// One round of `cargo fix` on all the crate's files, with the suggestions of this lint, or of all
// if it is empty. Gives the lints of those that it could apply.
std::set<std::string> apply_suggestions(std::string_view output, std::string_view lint,
                                        CrateSource& crate);

// Whether the error is a lint that may not decide a verdict: any but `overflowing_literals`.
bool is_foreign_lint(const ObservedError& error);

}  // namespace fieldspec
