// The lines that a tool has changed.
#pragma once

#include <string>

#include "oracle/program.h"

namespace fieldspec {

// A unified diff of each file, with no lines of context. Lines that differ only in their spaces,
// and whole lines of comment, are left out.
std::string difference_between(const CrateSource& before, const CrateSource& after);

}  // namespace fieldspec
