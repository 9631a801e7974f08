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

namespace fieldspec {

// `//~ ERROR`, with a rule, a code or neither.
struct Annotation {
  std::optional<int> line = {};  // Absent for `//~?`, which stands for an error anywhere.
  std::string rule = {};
  std::string code = {};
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

  std::filesystem::path file = {};
  std::string revision = {};
  std::filesystem::path root = {};  // Of its corpus: the id is relative to this.

  std::string problem = {};  // If not empty, the case is bad. Gives the place and the cause.
  int problem_line = 1;
  std::string skip = {};  // If not empty, why the case cannot be honoured.

  // Items that many generated programs start with, word for word. See `Request`.
  std::span<const std::string_view> common_items = {};
};

// The cases in a file's text, one for each revision; ids are left to the caller. Auxiliary crates
// and expected output are read from beside `file`. A fault becomes a case's `problem`.
std::vector<Case> parse_cases(std::string_view bytes, const std::filesystem::path& file);

// What a flag may override in a file's directives.
struct ProgramOptions {
  std::optional<Spec> spec = {};
  std::optional<Edition> edition = {};
  std::optional<std::string> revision = {};  // The first, unless one has `spec`.
  bool is_library = false;
};

// One program for `check` and its like: only the directives that shape the program are read, and no
// annotation. Throws InputError.
Case parse_program(std::string_view bytes, const std::filesystem::path& file,
                   const ProgramOptions& options = {});

}  // namespace fieldspec
