// The `fieldspec` program: reads the command line and runs one subcommand.
#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <csignal>
#include <cstdio>
#include <sstream>

#include "reports/text.h"
#include "runner/cli/command.h"

namespace fieldspec::cli {
namespace {

constexpr int kExitSignalled = 128;

std::string refuse_negative(const std::string& value) {
  return trim(value).starts_with('-') ? "it may not be negative" : "";
}

template <typename T>
CLI::Option* bind_target(CLI::App& app, const Option& option, T* target) {
  if constexpr (std::is_same_v<T, bool>) {
    return app.add_flag(option.name, *target, option.help);
  } else if constexpr (std::is_same_v<T, std::optional<std::string>>) {
    return app.add_option_function<std::string>(
        option.name, [target](const std::string& value) { *target = value; }, option.help);
  } else if constexpr (std::is_arithmetic_v<T>) {
    return app.add_option(option.name, *target, option.help)->check(refuse_negative);
  } else {
    return app.add_option(option.name, *target, option.help);
  }
}

void add_option(CLI::App& app, const Option& option) {
  CLI::Option* added =
      std::visit([&](auto* target) { return bind_target(app, option, target); }, option.target);
  // Otherwise `--impl a b` would take the path `b` for a second implementation.
  if (option.name.starts_with('-')) added->allow_extra_args(false);
  if (!option.choices.empty()) added->check(CLI::IsMember(option.choices).description(""));
  added->type_name(option.value)->required(option.required);
}

// CLI11 would only say that a subcommand is required.
void refuse_unknown_command(const CLI::App& app, std::string_view word) {
  std::vector<std::string_view> names;
  for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
  if (word.starts_with('-') || std::ranges::find(names, word) != names.end()) return;
  throw std::invalid_argument(fmt::format("unknown command `{}`{}", word,
                                          suggestion(word, names).empty()
                                              ? "; `fieldspec --help` lists them"
                                              : suggestion(word, names)));
}

// Parsing stops at the first fault, but the command must still know where its reports go.
void take_given_texts(const CLI::App& parser, const std::vector<Option>& options) {
  for (const Option& option : options) {
    const CLI::Option* given = parser.get_option_no_throw(option.name);
    if (given == nullptr || given->results().empty()) continue;
    if (auto* const* text = std::get_if<std::optional<std::string>*>(&option.target)) {
      **text = given->results().back();
    } else if (auto* const* texts = std::get_if<std::vector<std::string>*>(&option.target)) {
      **texts = given->results();
    }
  }
}

int run_recording_failure(Command& command, Console& console) {
  try {
    return command.run(console);
  } catch (const std::exception& error) {
    command.record_failure(error.what());
    throw;
  }
}

int dispatch(int argc, char** argv, Console& console) {
  CLI::App app("An executable specification of Rust's struct-initialisation proposals.",
               "fieldspec");
  app.set_version_flag("--version", "fieldspec " FIELDSPEC_VERSION);
  app.require_subcommand(0, 1);
  const std::vector<std::unique_ptr<Command>> commands = all_commands();
  std::vector<const CLI::App*> parsers;
  for (const auto& command : commands) {
    const Usage usage = command->usage();
    CLI::App* parser = app.add_subcommand(usage.name, usage.summary)->footer(usage.footer);
    parsers.push_back(parser);
    if (std::find(argv, argv + argc, usage.name) == argv + argc) continue;
    for (const Option& option : usage.options) add_option(*parser, option);
  }
  if (argc > 1) refuse_unknown_command(app, argv[1]);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    console.print(text.str());
    return kExitHolds;
  } catch (const CLI::ParseError& error) {
    for (std::size_t i = 0; i < commands.size(); ++i) {
      if (!parsers[i]->parsed()) continue;
      take_given_texts(*parsers[i], commands[i]->usage().options);
      commands[i]->record_failure(error.what());
    }
    throw std::invalid_argument(fmt::format("{}; `--help` gives the usage", error.what()));
  }
  for (std::size_t i = 0; i < commands.size(); ++i) {
    if (parsers[i]->parsed()) return run_recording_failure(*commands[i], console);
  }
  console.print_aside(app.help());
  return kExitCannot;
}

}  // namespace
}  // namespace fieldspec::cli

int main(int argc, char** argv) {
  using namespace fieldspec::cli;
  // A write past `ulimit -f` must fail as one to a full disk does, and not end the program.
  std::signal(SIGXFSZ, SIG_IGN);
  Console console(argc > 0 ? argv[0] : "fieldspec");
  int code = kExitCannot;
  try {
    code = dispatch(argc, argv, console);
  } catch (const std::bad_alloc&) {
    console.print_aside("fieldspec: past the limit on memory that the system sets\n");
  } catch (const std::exception& error) {
    console.print_aside(fmt::format("fieldspec: {}\n", fieldspec::printable(error.what())));
  }
  return stopping_signal() != 0 ? kExitSignalled + stopping_signal() : code;
}
