// fieldspec.toml: implementations described by their commands. docs/implementations.md gives the
// format.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "runner/implementations/derive.h"
#include "runner/implementations/error_pattern.h"
#include "runner/implementations/tool.h"

namespace fieldspec {

// Words in which `{file}` and the like are still to be filled in. Empty if it was not given.
using Template = std::vector<std::string>;

struct ConfigEntry {
  std::filesystem::path folder;  // Of its file. A program's relative path starts here.
  std::string place = {};        // Its file and line, for messages.
  std::vector<std::string> specs = {};
  Depth depth = Depth::kCheck;

  // An entry with a `base` is that built-in tool with other settings, and has no commands.
  std::string base = {};
  std::optional<DeriveCrate> derive = {};  // Nor has one for a derive crate.

  Template version = {};
  Template rewrite = {};
  bool rewrites_to_stdout = false;  // Otherwise it edits the file.
  bool formats = false;
  Template lsp = {};  // Starts a language server.
  Template check = {};
  Template build = {};
  Template library = {};
  Template run = {};
  // Arguments that stand for the words `{feature}`, `{externs}` and `{cfgs}`.
  Template feature = {};
  Template extern_crate = {};
  Template cfg = {};
  Environment environment = {};

  std::optional<std::vector<ErrorPattern>> errors = {};  // Absent for rustc's JSON.
  std::vector<ErrorPattern> notes = {};
  std::vector<ErrorPattern> crashes = {};
  bool is_verdict_only = false;
  bool is_valid_only = false;
  bool may_batch = false;
  bool is_items_only = false;
  std::vector<int> reject_codes = {};
  std::vector<int> reject_signals = {};
  std::string hint = {};
  // What the entry adds to any selector of it: `cache_inputs`, a pattern for the version, and the
  // digest of the whole file.
  Selector settings = {};

  [[nodiscard]] bool mentions(std::string_view placeholder) const;
};

using ConfigEntries = std::map<std::string, ConfigEntry, std::less<>>;

// Throws InputError, naming the file, the place and the cause.
ConfigEntries parse_config(std::string_view bytes, const std::filesystem::path& file);

// Those that are built in, and over them those of `file` or else of the nearest fieldspec.toml.
ConfigEntries load_config(const std::optional<std::filesystem::path>& file);

// Throws RunnerError, naming `place`, if a checker of valid programs accepts what is not Rust.
// Otherwise `true` would pass every case that such a tool is given.
void require_some_rejection(const Implementation& tool, const std::string& place,
                            const Bounds& bounds);

std::unique_ptr<Implementation> open_entry(ConfigEntry entry, const Selector& selector,
                                           const Bounds& bounds);

}  // namespace fieldspec
