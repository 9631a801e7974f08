// The errors in what rustc prints under `--error-format=json`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/record.h"

namespace fieldspec {

struct RustcMessages {
  std::vector<ObservedError> errors;
  bool has_crashed = false;
  std::string other_text;  // The lines that are not diagnostics.
};

// Takes any bytes. Only places in files with relative paths count: the others are the library's.
RustcMessages read_rustc_messages(std::string_view text);

// Whether the error is a lint that may not decide a verdict: any but `overflowing_literals`.
bool is_foreign_lint(const ObservedError& error);

}  // namespace fieldspec
