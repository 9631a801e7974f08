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

#include "runner/implementations/error_pattern.h"
#include "runner/implementations/tool.h"

namespace fieldspec {

// Words in which `{file}` and the like are still to be filled in. Empty if it was not given.
using Template = std::vector<std::string>;

struct Recipe {
  std::filesystem::path folder;  // Of its file. A program's relative path starts here.
  std::vector<std::string> specs = {};
  Depth depth = Depth::kCheck;

  Template version = {};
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
  std::vector<int> reject_codes = {};
  std::string hint = {};
  std::string digest = {};  // Of the whole file.

  [[nodiscard]] bool mentions(std::string_view placeholder) const;
};

using Recipes = std::map<std::string, Recipe, std::less<>>;

// Throws InputError, naming the file, the place and the cause.
Recipes parse_config(std::string_view bytes, const std::filesystem::path& file);

// Those that are built in, and over them those of `file` or else of the nearest fieldspec.toml.
Recipes load_recipes(const std::optional<std::filesystem::path>& file);

std::unique_ptr<Implementation> open_recipe(Recipe recipe, const Selector& selector,
                                            const Bounds& bounds);

}  // namespace fieldspec
