// The files of a program's modules.
#pragma once

#include "oracle/program.h"
#include "oracle/rule.h"

namespace fieldspec {

// Reads those that each crate declares, from beside its `file`, into its `modules`. Call it once
// the crates have their editions and `cfg`. Throws if one exists and cannot be read.
void read_modules(Program& program, const Spec& spec);

}  // namespace fieldspec
