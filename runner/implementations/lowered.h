// Stable rustc on the oracle's rewriting of a program.
#pragma once

#include "runner/implementations/implementation.h"

namespace fieldspec {

// The request with the rewriting, which must exist, in place of its program. What `lowered`
// observes of it is at the lines of the original.
Request lowered_request(Request request, RefereeInput input);

}  // namespace fieldspec
