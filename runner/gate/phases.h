// Which errors a compiler may leave out, once it has reported another.
#pragma once

#include "oracle/program.h"

namespace fieldspec {

// Whether a compiler that reports `first` may rightly stay silent about `later`.
bool may_hide(const Diagnostic& first, const Diagnostic& later);

}  // namespace fieldspec
