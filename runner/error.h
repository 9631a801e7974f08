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

}  // namespace fieldspec
