// Whether a program names a crate that it does not bring itself.
#pragma once

#include <string_view>

#include "oracle/program.h"

namespace fieldspec {

// It goes by the text alone, since such a program is more than the oracle can resolve.
bool needs_crate(const Program& program, std::string_view name);

}  // namespace fieldspec
