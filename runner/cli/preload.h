// The oracle of a command that judges one program. Reading the modelled library would take most of
// such a command's time, so the build does that once, and stores the result in the program.
#pragma once

#include <filesystem>

#include "oracle/oracle.h"

namespace fieldspec::cli {

// The stored oracle, or a new one if the program has none. Both give the same answers.
Oracle& preloaded_oracle();

// The build's last step: replaces the program, which lies at `path`, by one with a stored oracle.
void preload(const std::filesystem::path& path);

}  // namespace fieldspec::cli
