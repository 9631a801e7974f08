// Running another program, within bounds, and leaving nothing of it behind.
#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "runner/system/parallel.h"

namespace fieldspec {

using Seconds = std::chrono::duration<double>;

struct Bounds {
  Seconds timeout{30};  // For each process.
  const StopFlag* stop = nullptr;
};

using Environment = std::map<std::string, std::string>;

struct Invocation {
  std::vector<std::string> arguments;  // The first is the program's path.
  // Its working folder and its folder for temporary files. This process's own if empty.
  std::filesystem::path folder = {};
  Environment environment = {};  // Laid over this process's own.
};

struct Completion {
  enum class End : std::uint8_t { kExited, kSignalled, kTimedOut, kFlooded };

  End end = End::kExited;
  int code = 0;  // The exit code, or the signal.
  std::string out;
  std::string err;

  [[nodiscard]] bool exited_with(int exit_code) const {
    return end == End::kExited && code == exit_code;
  }

  // "exited with code 3", "was killed by signal 11".
  [[nodiscard]] std::string describe() const;
};

// Runs the program in a process group of its own, with no input, and then ends the whole group.
// Throws RunnerError if it cannot start, and Interrupted if `bounds.stop` is set.
Completion run_process(const Invocation& invocation, const Bounds& bounds);

}  // namespace fieldspec
