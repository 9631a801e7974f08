// Reading fieldspec.toml.
#include "runner/implementations/config.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "oracle/text.h"
#include "reports/text.h"
#include "runner/system/digest.h"
#include "runner/system/files.h"
#include "runner/system/toml_table.h"

namespace fieldspec {

// Generated from runner/adapters/fieldspec.toml.
std::span<const std::pair<std::string_view, std::string_view>> built_in_config();

namespace {

constexpr int kConfigFormat = 1;

// Braces around anything but a lower-case word, as in a script for awk, are just text.
void check_placeholders(const TomlTable& table, std::string_view key, std::string_view word) {
  const std::vector<std::string_view> lists = {"{feature}", "{externs}", "{cfgs}"};
  std::vector<std::string_view> known = {"{file}",    "{out}",  "{crate}",
                                         "{edition}", "{spec}", "{config}"};
  if (key == "cfg") known.emplace_back("{name}");
  known.insert(known.end(), lists.begin(), lists.end());
  for (std::size_t at = word.find('{'); at != std::string_view::npos; at = word.find('{', at + 1)) {
    const std::size_t end = word.find_first_not_of("abcdefghijklmnopqrstuvwxyz_", at + 1);
    const bool is_variable = at > 0 && word[at - 1] == '$';
    if (end == std::string_view::npos || end == at + 1 || word[end] != '}' || is_variable) continue;
    const std::string_view name = word.substr(at, end + 1 - at);
    if (std::ranges::count(known, name) == 0) {
      table.refuse(key, fmt::format("unknown placeholder `{}`{}", name, suggestion(name, known)));
    }
    if (std::ranges::count(lists, name) > 0 && name != word) {
      table.refuse(key, fmt::format("`{}` must be a whole argument", name));
    }
  }
}

Template read_template(const TomlTable& table, std::string_view key) {
  Template words = table.texts(key);
  for (const std::string& word : words) check_placeholders(table, key, word);
  return words;
}

std::vector<std::string> read_specs(const TomlTable& table) {
  if (!table.has("specs")) table.refuse("specs", "this entry needs `specs`, as in [\"rfc3681\"]");
  std::vector<std::string> names;
  try {
    for (const std::string& name : table.texts("specs")) {
      const Spec spec = Spec::parse(name);
      for (const Proposal* proposal : std::span(spec.proposals()).subspan(1)) {
        if (std::ranges::count(names, proposal->name) == 0) names.emplace_back(proposal->name);
      }
    }
  } catch (const SpecError& error) {
    table.refuse("specs", error.what());
  }
  return names;
}

std::optional<std::vector<ErrorPattern>> read_patterns(const TomlTable& table) {
  const std::vector<std::string> texts = table.texts("errors");
  if (texts.empty()) {
    table.refuse("errors", R"(this entry needs `errors`, as in ["{file}:{line}: {message}"])");
  }
  if (texts == std::vector<std::string>{"rustc-json"}) return std::nullopt;
  try {
    return std::vector<ErrorPattern>(texts.begin(), texts.end());
  } catch (const std::invalid_argument& error) {
    table.refuse("errors", error.what());
  }
}

void check_consistency(const Recipe& recipe, const TomlTable& table) {
  if (recipe.depth != Depth::kRun && recipe.check.empty()) {
    table.refuse("check", "this entry needs a `check` command");
  }
  if (recipe.depth == Depth::kRun && recipe.build.empty()) {
    table.refuse("build", "an entry of depth `run` needs a `build` command");
  }
  for (const auto& [key, placeholder] :
       {std::pair("feature", "{feature}"), std::pair("extern", "{externs}"),
        std::pair("cfg", "{cfgs}")}) {
    if (table.has(key) == recipe.mentions(placeholder)) continue;
    table.refuse(key,
                 fmt::format("`{}` and a command with `{}` need each other", key, placeholder));
  }
  if (recipe.mentions("{spec}") || recipe.specs.empty()) return;
  try {
    Spec::parse(fmt::format("{}", fmt::join(recipe.specs, "+")));
  } catch (const SpecError& error) {
    table.refuse("specs", fmt::format("{}; so a command needs `{{spec}}`", error.what()));
  }
}

Recipe read_recipe(const TomlTable& table, Recipe recipe) {
  table.allow_only({"specs", "depth", "version", "check", "build", "library", "run", "feature",
                    "extern", "cfg", "env", "errors", "reject_codes", "hint"});
  recipe.specs = read_specs(table);
  recipe.depth =
      from_string<Depth>(table.choice("depth", names_of<Depth>())).value_or(Depth::kCheck);
  recipe.version = read_template(table, "version");
  recipe.check = read_template(table, "check");
  recipe.build = read_template(table, "build");
  recipe.library = read_template(table, "library");
  recipe.run = read_template(table, "run");
  recipe.feature = read_template(table, "feature");
  recipe.extern_crate = read_template(table, "extern");
  recipe.cfg = read_template(table, "cfg");
  if (const std::optional<TomlTable> variables = table.table("env")) {
    for (const std::string& name : variables->keys()) {
      recipe.environment[name] = variables->text(name).value_or("");
      check_placeholders(*variables, name, recipe.environment[name]);
    }
  }
  recipe.errors = read_patterns(table);
  recipe.reject_codes = table.has("reject_codes") ? table.numbers("reject_codes") : std::vector{1};
  recipe.hint = table.text("hint").value_or("");
  check_consistency(recipe, table);
  return recipe;
}

void check_name(const TomlTable& entries, const std::string& name) {
  if (name.empty() || name.starts_with('.') || name.find_first_of("/=+ \t") != std::string::npos) {
    entries.refuse(name, "a name may not be empty, start with a dot, or hold a space, /, = or +");
  }
}

std::optional<std::filesystem::path> nearest_config() {
  for (std::filesystem::path folder = std::filesystem::current_path();;
       folder = folder.parent_path()) {
    std::error_code ignored;
    if (std::filesystem::exists(folder / "fieldspec.toml", ignored))
      return folder / "fieldspec.toml";
    if (!folder.has_relative_path()) return std::nullopt;
  }
}

}  // namespace

bool Recipe::mentions(std::string_view placeholder) const {
  const auto is_in = [&](const std::string& word) {
    return word.find(placeholder) != std::string::npos;
  };
  for (const Template* words : {&check, &build, &library, &run, &feature}) {
    if (std::ranges::any_of(*words, is_in)) return true;
  }
  return std::ranges::any_of(environment, [&](const auto& entry) { return is_in(entry.second); });
}

Recipes parse_config(std::string_view bytes, const std::filesystem::path& file) {
  const std::string label = display_path(file);
  const std::string text = decode_text(bytes, label);
  const TomlTable top = TomlTable::parse(text, label, kConfigFormat);
  top.allow_only({"format", "implementation"});
  Recipes recipes;
  const std::optional<TomlTable> entries = top.table("implementation");
  if (!entries) return recipes;
  for (const std::string& name : entries->keys()) {
    check_name(*entries, name);
    recipes.emplace(name, read_recipe(entries->table(name).value(),
                                      {.folder = std::filesystem::absolute(file).parent_path(),
                                       .digest = Digest().add(name).add(text).hex()}));
  }
  return recipes;
}

Recipes load_recipes(const std::optional<std::filesystem::path>& file) {
  Recipes recipes;
  if (const auto own = file ? file : nearest_config())
    recipes = parse_config(read_file(*own), *own);
  for (const auto& [name, text] : built_in_config()) recipes.merge(parse_config(text, name));
  return recipes;
}

}  // namespace fieldspec
