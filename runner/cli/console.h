// The program's two output streams, and the signals that ask it to stop.
#pragma once

#include <chrono>
#include <string>
#include <string_view>

#include "reports/style.h"
#include "runner/system/parallel.h"

namespace fieldspec::cli {

class Console {
 public:
  explicit Console(std::string program);

  // As the user typed it, for commands that are printed to be repeated.
  [[nodiscard]] const std::string& program() const { return program_; }
  [[nodiscard]] Style style() const { return style_; }  // For standard output.

  // To standard output, as it is. Throws RunnerError if it cannot be written.
  void print(std::string_view text);
  // To standard error, with nothing in it that a CI server would take for a command.
  void print_aside(std::string_view text);
  // On a terminal, a passing line that the next output replaces. Elsewhere, a line now and then.
  void show_progress(std::string_view line);

 private:
  void clear_progress();

  std::string program_;
  Style style_;
  bool interactive_;
  bool progress_shown_ = false;
  std::chrono::steady_clock::time_point last_progress_;
};

// From this call on, SIGINT, SIGTERM, SIGHUP and SIGPIPE set the flag and no longer end the
// program, which exits with 128 plus the signal's number once its command returns.
const StopFlag* stop_on_signals();

// The signal that set the flag, or 0.
int stopping_signal();

}  // namespace fieldspec::cli
