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
};

struct RunOptions {
  Selection selection = {};
  std::vector<std::string> implementations = {"rustc"};  // `NAME` or `NAME=PROGRAM`.
  std::optional<std::filesystem::path> config = {};
  bool use_baseline = true;
  // By default `baselines/<implementation>.toml` at the root of each case's corpus.
  std::optional<std::filesystem::path> baseline = {};
  bool bless = false;
  ExamOptions exam = {};  // Set `exam.cache = default_cache_folder()` for the usual cache.
  std::string command = "fieldspec";  // How repeat commands name the program.
};

// Both throw RunnerError or InputError if the job cannot be done, and give a record that is not
// `complete` if stopped. The record of `verify` has one implementation, `oracle`.
RunRecord run(const RunOptions& options);
RunRecord verify(const RunOptions& options);

struct ReportPaths {
  std::optional<std::filesystem::path> junit = {};
  std::optional<std::filesystem::path> json = {};
  std::optional<std::filesystem::path> html = {};
  std::optional<std::filesystem::path> markdown = {};

  [[nodiscard]] std::vector<std::filesystem::path> all() const;
};

void write_reports(const RunRecord& record, const ReportPaths& paths);

// Reads the records and joins them. Throws unless they are all the shards of one run.
RunRecord merge_records(const std::vector<std::filesystem::path>& files);

}  // namespace fieldspec
