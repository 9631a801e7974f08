// Finding the files of a program's modules. The oracle opens no file, so the caller does that.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "oracle/program.h"
#include "oracle/rule.h"

namespace fieldspec {

// The text of a file, by its path from the folder of the crate's root file, if there is one.
using ModuleReader =
    std::function<std::optional<std::string>(const CrateSource& crate, const std::string& path)>;

// Fills in the `modules` of each crate: the files that its `mod name;` items lead to, after `cfg`
// and macros. It reports no error in the program; a check does.
void find_modules(Program& program, const Spec& spec, const ModuleReader& read);

}  // namespace fieldspec
