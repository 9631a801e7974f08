// Groups of options that several subcommands share.
#include "runner/cli/arguments.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <set>

#include "reports/summary.h"
#include "reports/terminal.h"
#include "reports/text.h"
#include "runner/cases/corpus.h"
#include "runner/cases/package.h"
#include "runner/error.h"
#include "runner/system/files.h"
#include "runner/system/locations.h"

namespace fieldspec::cli {

std::vector<Option> joined(std::initializer_list<std::vector<Option>> lists) {
  std::vector<Option> options;
  for (const auto& list : lists) options.insert(options.end(), list.begin(), list.end());
  return options;
}

std::optional<Spec> optional_spec(const std::optional<std::string>& name) {
  return name ? std::optional(Spec::parse(*name)) : std::nullopt;
}

std::optional<std::filesystem::path> optional_path(const std::optional<std::string>& name) {
  return name ? std::optional<std::filesystem::path>(*name) : std::nullopt;
}

Option dialect_option(std::optional<std::string>& target) {
  return {"--dialect",
          "NAME",
          &target,
          "`rustc` reads files with the defaults of rustc's UI tests",
          {"fieldspec", "rustc"}};
}

std::optional<Dialect> optional_dialect(const std::optional<std::string>& name) {
  return name ? std::optional(parse_dialect(*name)) : std::nullopt;
}

std::vector<Option> ProgramArguments::options() {
  return {
      {"FILE",
       "",
       &file,
       "A Rust file, a Cargo package's folder or manifest, or - for standard input",
       {},
       true},
      {"--spec", "S", &spec, "A spec, or several joined by + (default: the file's, or rfc3681)"},
      {"--edition",
       "E",
       &edition,
       "2015, 2018, 2021 or 2024 (default: the file's, or 2021)",
       {"2015", "2018", "2021", "2024"}},
      {"--revision", "NAME", &revision, "Which of the file's revisions (default: the first)"},
      {"--lib", "", &is_library, "The file is a library, and needs no main"},
      dialect_option(dialect)};
}

Case ProgramArguments::read() const {
  const ProgramOptions overrides{
      optional_spec(spec), edition ? parse_edition(*edition) : std::nullopt, revision, is_library,
      optional_dialect(dialect).value_or(Dialect::kFieldspec)};
  if (file == "-") return parse_program(read_standard_input(), file, overrides);
  const std::filesystem::path root = root_file_of(file);
  return parse_program(read_file(root), root, overrides);
}

std::vector<Option> SelectionArguments::options() {
  return {{"PATH", "", &paths, "Cases, or folders of them (default: the bundled corpus)"},
          {"--spec", "S", &spec, "Only the cases within this spec, judged under it"},
          {"--filter", "GLOB", &filters, "Only the cases whose id matches; may be repeated"},
          {"--rule", "ID", &rules, "Only the cases that apply this rule; may be repeated"},
          {"--shard", "I/N", &shard, "Only the I-th of N parts of the selection"},
          dialect_option(dialect)};
}

Selection SelectionArguments::read() const {
  return {{paths.begin(), paths.end()}, optional_spec(spec),      filters, rules,
          parse_shard(shard),           optional_dialect(dialect)};
}

std::vector<Option> ReportArguments::options() {
  return {{"--junit", "FILE", &junit, "Write JUnit XML"},
          {"--junit-files", "", &junit_names_files, "Name each test's file in it, as GitLab likes"},
          {"--json", "FILE", &json, "Write the record of the run, which `report` reads"},
          {"--html", "FILE", &html, "Write a report as one HTML page"},
          {"--markdown", "FILE", &markdown, "Write a summary in Markdown"},
          {"--matrix", "", &matrix, "Show a table of rules by implementations"},
          {"--differences", "", &differences, "Show the cases on which implementations differ"},
          {"--max-skips", "N", &max_skips,
           "Fail if a tool skips more cases within its specs and depth"},
          {"-v,--verbose", "", &verbose, "Show every result, and not one case for each cause"}};
}

ReportPaths ReportArguments::paths() const {
  ReportPaths chosen{optional_path(junit),    optional_path(json), optional_path(html),
                     optional_path(markdown), junit_names_files,   hides_local_paths};
  std::set<std::filesystem::path> seen;
  for (const std::filesystem::path& path : chosen.all()) {
    require_writable(path);
    if (!seen.insert(std::filesystem::absolute(path).lexically_normal()).second) {
      throw RunnerError(fmt::format("two reports cannot both go to {}", path.string()));
    }
  }
  return chosen;
}

std::optional<int> ReportArguments::skips_allowed() const {
  if (!max_skips) return std::nullopt;
  int count = -1;
  const char* end = max_skips->data() + max_skips->size();
  if (std::from_chars(max_skips->data(), end, count).ptr != end || count < 0) {
    throw RunnerError(fmt::format("--max-skips takes a number from 0 up, not `{}`", *max_skips));
  }
  return count;
}

int ReportArguments::conclude(const RunRecord& record, Console& console) {
  std::string text;
  if (environment_variable("GITHUB_ACTIONS") == "true") text += render_github_annotations(record);
  if (matrix) text += render_matrix(record, console.style()) + '\n';
  if (differences) text += render_differences(record, console.style()) + '\n';
  text += render_summary(record, console.style(), verbose ? Detail::kCases : Detail::kCauses);
  // Neither the summary nor the reports are to be lost because the other cannot be written.
  const ReportPaths files = paths();
  has_concluded_ = true;
  try {
    write_reports(record, files);
  } catch (const RunnerError&) {
    console.print(text);
    throw;
  }
  for (const std::filesystem::path& path : files.all()) {
    text += fmt::format("Wrote {}\n", printable(path.string()));
  }
  try {
    console.print(text);
  } catch (const RunnerError& error) {
    RunRecord failed = record;
    failed.error = error.what();
    write_reports(failed, {.junit = files.junit, .junit_names_files = junit_names_files});
    throw;
  }
  if (!record.error.empty()) throw RunnerError(record.error);
  return gate_holds(record) ? kExitHolds : kExitFails;
}

ReportPaths ReportArguments::paths_apart_from(const std::vector<std::string>& inputs) const {
  const auto unless_input = [&](const std::optional<std::string>& name) {
    const auto is_same = [&](const std::string& input) {
      std::error_code ignored;
      return std::filesystem::equivalent(*name, input, ignored);
    };
    return name && !name->empty() && std::ranges::none_of(inputs, is_same) ? optional_path(name)
                                                                           : std::nullopt;
  };
  return {unless_input(junit), unless_input(json), unless_input(html), unless_input(markdown)};
}

void ReportArguments::record_failure(const std::string& message,
                                     const std::vector<std::string>& inputs) const {
  if (!has_concluded_) write_failure_reports(message, paths_apart_from(inputs));
}

}  // namespace fieldspec::cli
