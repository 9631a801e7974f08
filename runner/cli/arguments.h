// Groups of options that several subcommands share.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "runner/cases/case.h"
#include "runner/cli/command.h"
#include "runner/gate/run.h"

namespace fieldspec::cli {

// The lists, one after another.
std::vector<Option> joined(std::initializer_list<std::vector<Option>> lists);

std::optional<Spec> optional_spec(const std::optional<std::string>& name);
std::optional<std::filesystem::path> optional_path(const std::optional<std::string>& name);

// `--dialect`.
Option dialect_option(std::optional<std::string>& target);
std::optional<Dialect> optional_dialect(const std::optional<std::string>& name);

// One program: FILE, and the flags that override its directives.
struct ProgramArguments {
  std::string file;
  std::optional<std::string> spec;
  std::optional<std::string> edition;
  std::optional<std::string> revision;
  bool is_library = false;
  std::optional<std::string> dialect;

  std::vector<Option> options();
  [[nodiscard]] Case read() const;
};

// Which cases: PATH..., --spec, --filter, --rule, --shard and --dialect.
struct SelectionArguments {
  std::vector<std::string> paths;
  std::optional<std::string> spec;
  std::vector<std::string> filters;
  std::vector<std::string> rules;
  std::string shard = "1/1";
  std::optional<std::string> dialect;

  std::vector<Option> options();
  [[nodiscard]] Selection read() const;
};

// Where a run's reports go, and what is shown of it.
struct ReportArguments {
  std::optional<std::string> junit;
  std::optional<std::string> json;
  std::optional<std::string> html;
  std::optional<std::string> markdown;
  bool matrix = false;
  bool differences = false;
  bool junit_names_files = false;
  std::optional<std::string> max_skips;
  bool verbose = false;
  bool hides_local_paths = false;

  std::vector<Option> options();

  // Throws if a report plainly cannot be written, so call it before the work.
  [[nodiscard]] ReportPaths paths() const;
  // Those that may be overwritten before all of `inputs` have been read.
  [[nodiscard]] ReportPaths paths_apart_from(const std::vector<std::string>& inputs) const;

  [[nodiscard]] std::optional<int> skips_allowed() const;

  // Whether anything that is asked for scores the rules, or may be rendered so later.
  [[nodiscard]] bool shows_rules() const { return matrix || json || html || markdown; }

  // Writes the reports, prints the summary, and gives the exit code.
  int conclude(const RunRecord& record, Console& console);

  // Makes the reports record the error, unless `conclude` has. None of `inputs` is overwritten.
  void record_failure(const std::string& message,
                      const std::vector<std::string>& inputs = {}) const;

 private:
  bool has_concluded_ = false;
};

}  // namespace fieldspec::cli
