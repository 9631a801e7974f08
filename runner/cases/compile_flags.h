// The flags of `//@ compile-flags:`, and the crate attributes that do the same jobs.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "oracle/program.h"
#include "runner/cases/directives.h"

namespace fieldspec {

// What a crate's flags ask for, beyond what `CrateSource` holds.
struct FlagEffects {
  std::vector<std::string> denied_lints = {};
  std::vector<std::string> externs = {};  // Auxiliary crates that paths can name directly.
  bool is_optimised = false;              // Then arithmetic may wrap where it would have panicked.
};

// Says whether all the flags can be honoured. Throws CaseError.
bool apply_flags(const Directive& directive, CrateSource& crate, FlagEffects& effects);

// `value` is a part of the directive. Throws CaseError.
Edition read_edition(const Directive& directive, std::string_view value);

// The value of a line `#![name = "value"]`. Empty if there is none.
std::string_view crate_attribute(std::string_view text, std::string_view name);

}  // namespace fieldspec
