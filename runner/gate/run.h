// The gate from end to end: select cases, examine them, apply the baselines, write the reports.
// Nothing here prints.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "oracle/rule.h"
#include "reports/record.h"
#include "runner/gate/examine.h"

namespace fieldspec {

struct Selection {
  std::vector<std::filesystem::path> paths = {};  // The bundled corpus if there are none.
  std::optional<Spec> spec = {};
  std::vector<std::string> filters = {};  // A case must match one, if any are given.
  std::vector<std::string> rules = {};    // A case must apply one, if any are given.
  Shard shard = {};
  std::optional<Dialect> dialect = {};           // By default, that of each case's fieldspec.toml.
  std::optional<std::vector<Case>> loaded = {};  // Some of those cases, if they are read already.
};

struct RunOptions {
  Selection selection = {};
  std::vector<std::string> implementations = {"rustc"};  // `NAME` or `NAME=PROGRAM`.
  std::optional<std::filesystem::path> config = {};
  bool use_baseline = true;
  // By default `baselines/<implementation>.toml` at the root of each case's corpus, or for the
  // bundled one beside the user's fieldspec.toml.
  std::optional<std::filesystem::path> baseline = {};
  bool bless = false;
  ExamOptions exam = {};  // Set `exam.cache = default_cache_folder()` for the usual cache.
  std::string command = "fieldspec";  // How repeat commands name the program.
  std::optional<int> max_skips = {};
  std::optional<std::string> referee = {};  // Its program. By default the rustc on the PATH.
  bool finds_pins =
      false;  // Rules are scored on the cases that pin them, which takes time to find.
  SuppliedImplementations supplied = {};
};

// The cases that a run would judge. Throws RunnerError if there are none.
std::vector<Case> selected_cases(const Selection& selection, const ExamOptions& exam);

// Both throw RunnerError or InputError if the job cannot be done, and give a record that is not
// `complete` if stopped. One that judged nothing has an `error`. The record of `verify` has one
// implementation, `oracle`.
RunRecord run(const RunOptions& options);
RunRecord verify(const RunOptions& options);

// Gives the record an `error` if its gate would hold with nothing judged.
void require_some_judged(RunRecord& record);

struct ReportPaths {
  std::optional<std::filesystem::path> junit = {};
  std::optional<std::filesystem::path> json = {};
  std::optional<std::filesystem::path> html = {};
  std::optional<std::filesystem::path> markdown = {};
  bool junit_names_files = false;
  bool hides_local_paths = false;  // In HTML and Markdown, so that they can be published.

  [[nodiscard]] std::vector<std::filesystem::path> all() const;
};

// Writes each whole or not at all. If one cannot be written, the others are made to say so, and
// RunnerError is thrown.
void write_reports(const RunRecord& record, const ReportPaths& paths);

// For a job that could not be done: writes JUnit that records the error, and replaces any earlier
// report, so that CI cannot take it for this run's. What cannot be written is left as it is.
void write_failure_reports(const std::string& error, const ReportPaths& paths);

// Replaces any earlier report before the work starts, since a run that is killed can write nothing.
void mark_reports_unfinished(const ReportPaths& paths);

// Reads the records and joins them. Throws unless they are whole runs, or all the shards of runs,
// of different tools on one selection of cases.
RunRecord merge_records(const std::vector<std::filesystem::path>& files);

}  // namespace fieldspec
