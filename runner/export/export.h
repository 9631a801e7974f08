// Handing cases to other suites. Nothing here prints.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "runner/gate/run.h"

namespace fieldspec {

enum class ExportTarget : std::uint8_t {
  kRustc,  // UI tests for rustc's own suite.
  kData,   // Plain files and a manifest.
};

struct ExportOptions {
  std::filesystem::path folder;
  Selection selection = {};
  std::string rustc = "rustc";  // As `--impl` names it.
  // Tests of rustc's. If there are any, only cases for the rules and departures that they miss are
  // written.
  std::vector<std::filesystem::path> missing_from = {};
  ExamOptions exam = {};
  ExportTarget target = ExportTarget::kRustc;
  bool force = false;  // Whether to replace files that no export wrote.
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
  std::vector<std::string> added_departures = {};  // The quirks that only the new tests show.
  std::size_t removed = 0;                         // Stale files of earlier exports.
};

// Throws RunnerError or InputError if the job cannot be done.
ExportSummary export_cases(const ExportOptions& options);

}  // namespace fieldspec
