// Running another program, within bounds, and leaving nothing of it behind.
#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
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

// A program that keeps running, and is spoken to through its standard input and output. Its process
// group ends when this object goes.
class Dialogue {
 public:
  // Throws RunnerError if it cannot start.
  explicit Dialogue(const Invocation& invocation);
  Dialogue(const Dialogue&) = delete;
  Dialogue& operator=(const Dialogue&) = delete;
  ~Dialogue();

  // It is written while `listen` runs.
  void say(const std::string& text);

  // Shows `take` the output that it has not yet erased, until it returns true. Gives how the
  // program ended, with the last of its standard error, if that came first. Throws Interrupted.
  std::optional<Completion> listen(const std::function<bool(std::string&)>& take,
                                   const Bounds& bounds);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace fieldspec
