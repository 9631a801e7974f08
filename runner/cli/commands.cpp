// The list of subcommands.
#include "runner/cli/commands.h"

namespace fieldspec::cli {

std::vector<std::unique_ptr<Command>> all_commands() {
  std::vector<std::unique_ptr<Command>> commands;
  commands.push_back(check_command());
  commands.push_back(compare_command());
  commands.push_back(diff_command());
  commands.push_back(lower_command());
  commands.push_back(rules_command());
  commands.push_back(explain_command());
  commands.push_back(verify_command());
  commands.push_back(run_command());
  commands.push_back(report_command());
  commands.push_back(impls_command());
  commands.push_back(coverage_command());
  commands.push_back(export_command());
  commands.push_back(generate_command());
  commands.push_back(fuzz_command());
  commands.push_back(reduce_command());
  return commands;
}

}  // namespace fieldspec::cli
