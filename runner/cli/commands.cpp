// The list of subcommands.
#include "runner/cli/commands.h"

namespace fieldspec::cli {

std::vector<std::unique_ptr<Command>> all_commands() {
  std::vector<std::unique_ptr<Command>> commands;
  return commands;
}

}  // namespace fieldspec::cli
