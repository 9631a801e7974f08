// The directives `only-…`, `ignore-…` and `needs-…`, which say where a test is run.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fieldspec {

// Whether compiletest knows a directive of this name.
bool is_condition(std::string_view name);

// The names that are worth suggesting for a misspelt one.
std::vector<std::string> condition_names();

// Why the directive keeps a case from running on this machine. Empty if it does not.
std::string unmet_condition(std::string_view name, std::string_view value);

}  // namespace fieldspec
