// Output as compiletest saves it, which is the same on every system and in every run.
#pragma once

#include <string>
#include <string_view>

namespace fieldspec {

// Line ends, tabs, the backslashes of paths and the numbers of allocations are made uniform.
std::string as_compiletest_saves(std::string_view output);

}  // namespace fieldspec
