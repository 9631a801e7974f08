// A subcommand, described as data so that only main.cpp needs the command-line library.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "runner/cli/console.h"

namespace fieldspec::cli {

inline constexpr int kExitHolds = 0;
inline constexpr int kExitFails = 1;
inline constexpr int kExitCannot = 2;

struct Option {
  using Target = std::variant<bool*, int*, std::uint64_t*, double*, std::string*,
                              std::optional<std::string>*, std::vector<std::string>*>;

  std::string name;   // `--jobs`, `-j,--jobs`, or `FILE` for a positional argument.
  std::string value;  // What the help calls the value: `N`. Empty for a flag or a positional.
  Target target;      // Keeps its value unless the option is given. A number may not be negative.
  std::string help;
  std::vector<std::string> choices = {};
  bool required = false;
};

struct Usage {
  std::string name;
  std::string summary;
  std::vector<Option> options;
  std::string footer = {};  // Examples and exit codes.
};

class Command {
 public:
  Command() = default;
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;
  virtual ~Command() = default;

  // The options point into this object.
  virtual Usage usage() = 0;

  // Gives the exit code. An exception's message is printed, and the exit code is then 2.
  virtual int run(Console& console) = 0;

  // Called when the job cannot be done, even if that is because an option is wrong.
  virtual void record_failure(const std::string& /*message*/) {}
};

// In the order in which the help lists them.
std::vector<std::unique_ptr<Command>> all_commands();

}  // namespace fieldspec::cli
