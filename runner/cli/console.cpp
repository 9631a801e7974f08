// The program's two output streams, and the signals that ask it to stop.
#include "runner/cli/console.h"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <system_error>
#include <utility>

#include "reports/text.h"
#include "runner/error.h"
#include "runner/system/locations.h"

namespace fieldspec::cli {
namespace {

constexpr std::chrono::milliseconds kRedrawPause{50};
constexpr std::chrono::seconds kLogPause{5};
constexpr std::size_t kUsualWidth = 80;

// A signal handler can reach nothing but globals.
StopFlag stop_requested = false;       // NOLINT(*-non-const-global-variables)
std::atomic<int> received_signal = 0;  // NOLINT(*-non-const-global-variables)

void note_signal(int number) {
  received_signal = number;
  stop_requested = true;
}

bool is_terminal(int descriptor) {
  return isatty(descriptor) != 0 && environment_variable("TERM") != "dumb";
}

bool wants_colour() {
  if (environment_variable("NO_COLOR")) return false;
  return environment_variable("CLICOLOR_FORCE").value_or("0") != "0" || is_terminal(STDOUT_FILENO);
}

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col
                                                                         : kUsualWidth;
}

bool put(std::FILE* stream, std::string_view text) {
  return text.empty() || (std::fwrite(text.data(), 1, text.size(), stream) == text.size() &&
                          std::fflush(stream) == 0);
}

}  // namespace

Console::Console(std::string program)
    : program_(std::move(program)),
      style_{wants_colour()},
      interactive_(is_terminal(STDERR_FILENO)),
      last_progress_(std::chrono::steady_clock::now()) {}

void Console::print(std::string_view text) {
  clear_progress();
  if (!put(stdout, text)) {
    throw RunnerError("cannot write to standard output: " + std::generic_category().message(errno));
  }
}

void Console::print_aside(std::string_view text) {
  clear_progress();
  put(stderr, defused(text));
}

void Console::show_progress(std::string_view line) {
  const auto now = std::chrono::steady_clock::now();
  if (now - last_progress_ < (interactive_ ? kRedrawPause : kLogPause)) return;
  last_progress_ = now;
  if (interactive_) {
    // A line that wraps could not be erased.
    const std::string_view fitted = line.substr(0, terminal_width() - 1);
    put(stderr, "\r\033[K" + printable(fitted));
    progress_shown_ = true;
  } else {
    put(stderr, defused(printable(line)) + '\n');
  }
}

void Console::clear_progress() {
  if (std::exchange(progress_shown_, false)) put(stderr, "\r\033[K");
}

const StopFlag* stop_on_signals() {
  struct sigaction action = {};
  action.sa_handler = note_signal;
  action.sa_flags = SA_RESTART;
  for (const int number : {SIGINT, SIGTERM, SIGPIPE}) sigaction(number, &action, nullptr);
  // Under nohup a hang-up is to be ignored.
  if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) sigaction(SIGHUP, &action, nullptr);
  return &stop_requested;
}

int stopping_signal() { return received_signal; }

}  // namespace fieldspec::cli
