// What the oracle is asked about, and what it answers.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/error_kind.h"

namespace fieldspec {

enum class Edition : std::uint16_t { k2015 = 2015, k2018 = 2018, k2021 = 2021, k2024 = 2024 };

std::optional<Edition> parse_edition(std::string_view text);

// The file of a module that is declared as `mod name;`, or one that `include_str!` names.
struct ModuleFile {
  std::string path;  // From the folder of the crate's root file, with `/` between its parts.
  std::string text;

  friend bool operator==(const ModuleFile&, const ModuleFile&) = default;
};

// What the manifest of a Cargo package says of one of its crates.
struct Package {
  // The crates that it may name. Their source is not given, so a use of one is unsupported.
  std::vector<std::string> dependencies = {};
  bool may_have_other_crates = false;  // The library of some dependency may have another name.
  bool has_build_script = false;       // It may set any `cfg` name.
};

// One crate: its root file, and the files of its modules.
struct CrateSource {
  std::string file = {};  // Only a label for diagnostics.
  std::string text = {};  // The bytes as saved: a byte-order mark and CRLF are allowed.
  Edition edition = Edition::k2021;
  std::string name = "main";
  bool is_library = false;
  // For a dependency: whether paths can name it without `extern crate`, as after `--extern`.
  bool in_extern_prelude = true;
  std::vector<std::string> cfg = {};  // What is set, as by `--cfg`: `name` or `name="value"`.
  std::vector<ModuleFile> modules = {};
  // Whether the crate's folder was searched, so that a module with no file here is an error.
  // Otherwise it is unsupported.
  bool has_all_modules = false;
  // Whether the syntax of default field values needs `#![feature(default_field_values)]`, as in
  // rustc. Otherwise the spec alone decides.
  bool is_feature_gated = false;
  std::optional<Package> package = {};
  bool is_edition_assumed = false;  // No manifest, directive or option has stated it.
};

// The label of a module's file in diagnostics.
std::string module_file_name(const CrateSource& crate, const ModuleFile& module);

struct Program {
  CrateSource root = {};
  // Libraries, each before the crates that use it. A crate sees all that precede it.
  std::vector<CrateSource> dependencies = {};
};

enum class Verdict : std::uint8_t { kAccept, kReject, kUnspecified, kUnsupported };

std::string_view to_string(Verdict verdict);

// How far an implementation must go to meet an error.
enum class Stage : std::uint8_t {
  kParse,  // The text breaks the grammar.
  kCheck,
  kBuild,  // It arises only when code is instantiated.
};

// What stops the parser is met first, and what only an instance shows last, whatever its kind.
constexpr Phase phase_of(ErrorKind kind, Stage stage) {
  if (stage == Stage::kCheck) return row_of(kind).phase;
  return stage == Stage::kParse ? Phase::kParsing : Phase::kInstantiation;
}

// Another place in the same file that explains an error, such as the borrow that is still in use.
struct Label {
  int line = 0;
  int column = 0;
  int end_line = 0;
  int end_column = 0;
  std::string message;

  friend bool operator==(const Label&, const Label&) = default;
};

// An error; or, for `unspecified`, the open question; or, for `unsupported`, the construct.
struct Diagnostic {
  std::string rule;  // Empty for an unsupported construct.
  std::string code;  // Empty where none is fixed.
  std::string file;
  int line = 0;    // From 1.
  int column = 0;  // From 1, in characters.
  int end_line = 0;
  int end_column = 0;  // One past the end.
  // The lines of the whole construct that breaks the rule: an error on any of them is its error.
  int construct_first_line = 0;
  int construct_last_line = 0;
  std::string message;
  Stage stage = Stage::kCheck;
  std::vector<Label> labels = {};
  std::vector<std::string> help = {};  // Ways to mend the program.
  ErrorKind kind = kind_with_code(code);
  Phase phase = phase_of(kind, stage);

  friend bool operator==(const Diagnostic&, const Diagnostic&) = default;
};

// A rule that was applied to the program. It may have held in one place and broken in another.
struct RuleUse {
  std::string rule;
  bool held = false;
  bool broken = false;

  friend bool operator==(const RuleUse&, const RuleUse&) = default;
};

struct Judgement {
  Verdict verdict = Verdict::kUnsupported;
  std::vector<Diagnostic> diagnostics;  // In source order.
  std::optional<std::string> output;    // Standard output, if the program was run.
  std::optional<int> exit_code;         // 101 after a panic, 134 after an abort.
  std::vector<RuleUse> rules;           // Sorted by id.
  // Why a valid program has no output, though it was to be run: what the run stopped at.
  std::optional<std::string> not_run = {};
  // The rules whose reading of a silent text this judgement rests on, sorted by id.
  std::vector<std::string> readings = {};

  friend bool operator==(const Judgement&, const Judgement&) = default;
};

// The text cannot be judged at all, such as a file in UTF-16. Names the file, place and cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The program goes past one of the limits in oracle/base/limits.h.
class LimitError : public InputError {
 public:
  using InputError::InputError;
};

}  // namespace fieldspec
