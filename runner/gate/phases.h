// The order in which a compiler meets errors. It may stop after any phase that found one.
#pragma once

#include <cstdint>

#include "oracle/program.h"

namespace fieldspec {

enum class Phase : std::uint8_t { kParsing, kNames, kTypes, kBodies, kLateChecks, kInstantiation };

Phase phase_of(const Diagnostic& diagnostic);

// Whether a compiler that reports `first` may rightly stay silent about `later`.
bool may_hide(const Diagnostic& first, const Diagnostic& later);

}  // namespace fieldspec
