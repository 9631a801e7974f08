// The failure that ends a command with exit code 2.
#pragma once

#include <stdexcept>

namespace fieldspec {

// The job cannot be done: a missing implementation, an empty selection, a file that cannot be
// written. The message is for the user.
class RunnerError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The machine cannot do its part: it has no linker, or no space. No tool is to blame.
class EnvironmentError : public RunnerError {
 public:
  using RunnerError::RunnerError;
};

}  // namespace fieldspec
