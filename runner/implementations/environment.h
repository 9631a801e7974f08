// Telling a fault of the machine from a fault of the tool.
#pragma once

#include "runner/implementations/implementation.h"

namespace fieldspec {

// Throws EnvironmentError if the observation shows a broken machine, such as one with no linker or
// no space. May put a trivial program to the implementation in order to tell.
void require_working_environment(const Implementation& implementation, const Observation& observed,
                                 const Bounds& bounds);

}  // namespace fieldspec
