// A case: a program, the spec that it is judged under, and what its author says of it.
#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/program.h"
#include "oracle/rule.h"
#include "reports/record.h"
#include "runner/cases/dialect.h"
#include "runner/cases/output_checks.h"

namespace fieldspec {

// `//~ ERROR`, with a rule, a code or neither.
struct Annotation {
  std::optional<int> line = {};  // Absent for `//~?`, which stands for an error anywhere.
  std::string rule = {};
  std::string code = {};
  std::string text = {};     // All that follows `ERROR`.
  bool may_be_lint = false;  // See lints.h.
};

// The exit codes that a mode of failure allows. A signal counts as 128 plus its number.
struct ExitCodes {
  int least = 1;
  int most = 255;

  [[nodiscard]] bool allow(int code) const { return least <= code && code <= most; }
};

// One revision of one file. `Case{.id, .program, .spec}` is a case whose expectation the oracle
// supplies.
struct Case {
  std::string id;
  Program program = {};
  Spec spec = {};
  bool names_spec = false;  // Whether a directive gave the spec.

  std::optional<Mode> mode = {};
  std::vector<Annotation> annotations = {};
  std::vector<std::string> subjects = {};  // From `rule`: what a valid case is about.
  std::optional<std::string> output = {};  // From `<name>.run.stdout`.
  std::optional<int> exit_code = {};       // From `failure-status`.
  ExitCodes failure_codes = {};
  std::optional<std::string> error_output = {};  // From `<name>.run.stderr`.
  OutputChecks checks = {};
  bool may_omit_errors = false;  // From `dont-require-annotations: ERROR`.
  bool is_known_bug = false;     // Its mode says what rustc does, and not what it should do.
  Dialect dialect = Dialect::kFieldspec;

  std::filesystem::path file = {};
  std::string revision = {};
  std::filesystem::path root = {};  // The top of its corpus.
  // Its name below that. It is the id too, unless another corpus of the run has such a case.
  std::string local_id = {};

  std::string problem = {};  // If not empty, the case is bad. Gives the place and the cause.
  int problem_line = 1;
  std::string skip = {};  // If not empty, why the case cannot be honoured.

  // Items that many generated programs start with, word for word. See `Request`.
  std::span<const std::string_view> common_items = {};
};

// The cases in a file's text, one for each revision; ids are left to the caller. Auxiliary crates
// and expected output are read from beside `file`. A fault becomes a case's `problem`. A file
// marked `ignore-auxiliary` has no cases.
std::vector<Case> parse_cases(std::string_view bytes, const std::filesystem::path& file,
                              Dialect dialect = Dialect::kFieldspec);

// Makes it a case whose expectation the oracle supplies.
void forget_expectation(Case& subject);

// What a flag may override in a file's directives.
struct ProgramOptions {
  std::optional<Spec> spec = {};
  std::optional<Edition> edition = {};
  std::optional<std::string> revision = {};  // The first, unless one has `spec`.
  bool is_library = false;
  Dialect dialect = Dialect::kFieldspec;
};

// One program for `check` and its like: only the directives that shape the program are read, and no
// annotation. Throws InputError.
Case parse_program(std::string_view bytes, const std::filesystem::path& file,
                   const ProgramOptions& options = {});

}  // namespace fieldspec
