// The subcommands. commands.cpp lists them.
#pragma once

#include <memory>

#include "runner/cli/command.h"

namespace fieldspec::cli {

std::unique_ptr<Command> check_command();
std::unique_ptr<Command> compare_command();
std::unique_ptr<Command> diff_command();
std::unique_ptr<Command> lower_command();
std::unique_ptr<Command> rules_command();
std::unique_ptr<Command> explain_command();
std::unique_ptr<Command> verify_command();
std::unique_ptr<Command> run_command();
std::unique_ptr<Command> report_command();
std::unique_ptr<Command> impls_command();
std::unique_ptr<Command> coverage_command();
std::unique_ptr<Command> export_command();
std::unique_ptr<Command> generate_command();
std::unique_ptr<Command> fuzz_command();
std::unique_ptr<Command> reduce_command();

}  // namespace fieldspec::cli
