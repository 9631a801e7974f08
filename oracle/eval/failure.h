// The ways in which evaluation ends early.
#pragma once

#include "oracle/base/context.h"

namespace fieldspec {
class World;
}

namespace fieldspec::eval {

// Whether it is undefined behaviour that the program's own `unsafe` may have caused. In a constant
// that is an error. With no `unsafe`, it shows a fault of the oracle.
bool is_programs_fault(World& world, const Unsupported& gap);

// The constant that is being evaluated has this error.
struct ConstantFailed {
  Fault fault;
};

// It needs a body or another constant whose error has been reported.
struct AlreadyReported {};

// The program is over, and nothing more is dropped.
struct ProcessExit {
  int code;
  bool is_abort = false;
};

inline constexpr int kPanicExitCode = 101;
inline constexpr int kAbortExitCode = 134;  // As a shell reports SIGABRT.

}  // namespace fieldspec::eval
