// Handing cases to rustc's own suite. Nothing here prints.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "runner/gate/run.h"

namespace fieldspec {

struct ExportOptions {
  std::filesystem::path folder;
  Selection selection = {};
  std::string rustc = "rustc";  // As `--impl` names it.
  // Tests of rustc's. If there are any, only cases that pin the rules which they miss are written.
  std::vector<std::filesystem::path> missing_from = {};
  ExamOptions exam = {};
};

struct ExportSummary {
  std::string banner = {};  // Of the rustc whose words the tests have.
  std::vector<std::string> written = {};
  std::vector<std::string> known_bugs = {};                       // Among those.
  std::map<std::string, std::vector<std::string>> left_out = {};  // The ids, by the reason.
  // With `missing_from`: RFC 3681's rules that those tests miss, and those of them that no case
  // has.
  std::vector<std::string> missing_rules = {};
  std::vector<std::string> uncovered_rules = {};
};

// Throws RunnerError or InputError if the job cannot be done.
ExportSummary export_to_rustc(const ExportOptions& options);

}  // namespace fieldspec
