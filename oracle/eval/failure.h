// The ways in which evaluation ends early.
#pragma once

#include "oracle/base/context.h"

namespace fieldspec::eval {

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
