// Running rustc on a UI test as compiletest does, and saving its output as compiletest would.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "runner/implementations/implementation.h"
#include "runner/system/files.h"

namespace fieldspec {

// An error or a warning that a test must annotate.
struct UiMessage {
  std::string kind;  // `ERROR` or `WARN`.
  int line;          // 0 if it is not in the test's own file.
  std::string code;  // Or the name of a lint.
  std::string text;
};

struct UiOutput {
  bool has_crashed = false;
  bool has_failed = false;
  std::vector<UiMessage> messages = {};
  std::string snapshot = {};  // For the `.stderr` file.
};

class UiTestRun {
 public:
  UiTestRun(std::filesystem::path rustc, const Bounds& bounds)
      : rustc_(std::move(rustc)), bounds_(bounds) {}

  // Each crate's `file` is its path from the test's folder. The last of `crates` is the test.
  [[nodiscard]] UiOutput compile(const std::vector<CrateSource>& crates,
                                 Request::Action action) const;

  // Runs what `compile` has built. Its streams are as their snapshots would hold them.
  [[nodiscard]] Observation execute() const;

 private:
  std::filesystem::path rustc_;
  Bounds bounds_;
  ScratchFolder folder_;
};

}  // namespace fieldspec
