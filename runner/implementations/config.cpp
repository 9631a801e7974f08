// Reading fieldspec.toml.
#include "runner/implementations/config.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <span>

#include "oracle/text.h"
#include "reports/text.h"
#include "runner/implementations/registry.h"
#include "runner/implementations/verdict.h"
#include "runner/system/digest.h"
#include "runner/system/files.h"
#include "runner/system/locations.h"
#include "runner/system/toml_table.h"

namespace fieldspec {

// Generated from fieldspec.toml and macros/Cargo.lock in runner/adapters, in that order.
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

void check_consistency(const ConfigEntry& entry, const TomlTable& table) {
  if (entry.depth != Depth::kRun && entry.check.empty() && entry.rewrite.empty()) {
    table.refuse("check", "this entry needs a `check` command");
  }
  if (entry.depth == Depth::kRun && entry.build.empty()) {
    table.refuse("build", "an entry of depth `run` needs a `build` command");
  }
  for (const auto& [key, placeholder] :
       {std::pair("feature", "{feature}"), std::pair("extern", "{externs}"),
        std::pair("cfg", "{cfgs}")}) {
    if (table.has(key) == entry.mentions(placeholder)) continue;
    table.refuse(key,
                 fmt::format("`{}` and a command with `{}` need each other", key, placeholder));
  }
  if (entry.mentions("{spec}") || entry.specs.empty()) return;
  try {
    Spec::parse(fmt::format("{}", fmt::join(entry.specs, "+")));
  } catch (const SpecError& error) {
    table.refuse("specs", fmt::format("{}; so a command needs `{{spec}}`", error.what()));
  }
}

// The keys that an entry of any kind may have.
void read_settings(const TomlTable& table, ConfigEntry& entry) {
  if (const std::optional<TomlTable> variables = table.table("env")) {
    for (const std::string& name : variables->keys()) {
      entry.environment[name] = variables->text(name).value_or("");
      check_placeholders(*variables, name, entry.environment[name]);
    }
  }
  if (table.has("cache_inputs")) {
    auto& inputs = entry.settings.cache_inputs.emplace();
    for (const std::string& path : table.texts("cache_inputs"))
      inputs.push_back(entry.folder / path);
  }
  if (const std::optional<std::string> pattern = table.text("version_pattern")) {
    entry.settings.version_pattern = Regex::compile(*pattern);
    if (!entry.settings.version_pattern)
      table.refuse("version_pattern", "this regular expression cannot be read");
  }
  entry.settings.toolchain = table.text("toolchain");
  entry.hint = table.text("hint").value_or("");
}

void allow_keys(const TomlTable& table, std::vector<std::string_view> keys) {
  keys.insert(keys.end(), {"env", "cache_inputs", "version_pattern", "toolchain", "hint"});
  table.allow_only(keys);
}

void read_based_entry(const TomlTable& table, ConfigEntry& entry) {
  allow_keys(table, {"base", "program", "flags"});
  entry.base = table.choice("base", built_in_names());
  if (table.has("program") && table.has("toolchain")) {
    table.refuse("toolchain", "an entry names a `program` or a `toolchain`, and not both");
  }
  const auto in_folder = [&](const std::string& word) {
    return replace_all(word, "{config}", entry.folder.native());
  };
  if (const std::optional<std::string> program = table.text("program")) {
    const std::string name = in_folder(*program);
    entry.settings.program =
        contains(name, "/") ? (entry.folder / name).lexically_normal().string() : name;
  }
  std::ranges::transform(table.texts("flags"), std::back_inserter(entry.settings.flags), in_folder);
  for (const auto& [name, value] : entry.environment)
    entry.settings.environment[name] = in_folder(value);
}

void read_derive_entry(const TomlTable& table, ConfigEntry& entry) {
  allow_keys(table,
             {"crate", "version", "path", "features", "default_features", "derive", "attributes",
              "struct_attributes", "variant_attributes", "field_attributes", "construct"});
  DeriveCrate& crate = entry.derive.emplace();
  crate.dependency = {table.required_text("crate"),
                      table.text("version").value_or(""),
                      {},
                      table.texts("features"),
                      table.flag("default_features").value_or(true)};
  if (const auto path = table.text("path"))
    crate.dependency.path = (entry.folder / *path).lexically_normal();
  if (!table.has("path") && !table.has("version"))
    table.refuse("crate", "a derive crate needs a `version` or a `path`");
  crate.derives = table.texts("derive");
  crate.attributes = table.texts("attributes");
  crate.struct_attributes = table.texts("struct_attributes");
  crate.variant_attributes = table.texts("variant_attributes");
  crate.field_attributes = table.texts("field_attributes");
  if (crate.derives.empty() && crate.attributes.empty() && crate.struct_attributes.empty()) {
    table.refuse(
        "derive",
        R"(this entry needs `derive`, as in ["serde::Serialize"], or an attribute macro in `attributes`)");
  }
  crate.construct = table.text("construct").value_or("");
  if (table.has("construct") && trim(crate.construct).empty())
    table.refuse("construct", "`construct` is an expression, such as `{type}::builder().build()`");
  entry.settings.environment = entry.environment;
}

void read_rewriter_entry(const TomlTable& table, ConfigEntry& entry) {
  allow_keys(table, {"specs", "version", "rewrite", "output", "formats", "feature", "cfg", "errors",
                     "notes", "crashes", "reject_codes", "reject_signals"});
  entry.depth = Depth::kParse;
  entry.rewrite = read_template(table, "rewrite");
  if (entry.rewrite.empty()) table.refuse("rewrite", "`rewrite` needs a command");
  entry.rewrites_to_stdout =
      table.has("output") && table.choice("output", {"file", "stdout"}) == "stdout";
  entry.is_verdict_only = !table.has("errors");
  entry.is_valid_only = true;
  entry.formats = table.flag("formats").value_or(false);
}

void read_editor_entry(const TomlTable& table, ConfigEntry& entry) {
  allow_keys(table, {"specs", "version", "lsp"});
  entry.specs = table.has("specs") ? read_specs(table) : std::vector<std::string>{"rfc3681"};
  entry.version = read_template(table, "version");
  entry.lsp = read_template(table, "lsp");
  if (entry.lsp.empty()) table.refuse("lsp", "`lsp` needs the command that starts the server");
  for (const char* each : {"{file}", "{out}", "{crate}", "{edition}", "{spec}"}) {
    if (!entry.mentions(each)) continue;
    table.refuse("lsp", fmt::format("one server serves all cases, so it takes no `{}`", each));
  }
}

void read_checker_entry(const TomlTable& table, ConfigEntry& entry) {
  allow_keys(table, {"specs", "depth", "version", "check", "build", "library", "run", "feature",
                     "extern", "cfg", "errors", "notes", "crashes", "reject_codes",
                     "reject_signals", "verdict_only", "items_only", "valid_only", "batch"});
  entry.depth =
      from_string<Depth>(table.choice("depth", names_of<Depth>())).value_or(Depth::kCheck);
  entry.is_verdict_only = table.flag("verdict_only").value_or(false);
  entry.is_items_only = table.flag("items_only").value_or(false);
  if (entry.is_items_only && entry.depth != Depth::kCheck)
    table.refuse("items_only", "`items_only` goes with the depth `check`");
  if (entry.is_verdict_only && table.has("errors")) {
    table.refuse("errors", "an entry with `verdict_only` reads no errors");
  }
  entry.is_valid_only = table.flag("valid_only").value_or(false);
  // Its errors are then read only to be shown.
  if (entry.is_valid_only && !table.has("errors")) entry.is_verdict_only = true;
  entry.may_batch = table.flag("batch").value_or(false);
  if (entry.may_batch && entry.depth == Depth::kParse)
    table.refuse("batch",
                 "`batch` needs a tool that reads the files of modules; a parser does not");
}

void read_commands(const TomlTable& table, ConfigEntry& entry) {
  entry.specs = read_specs(table);
  entry.version = read_template(table, "version");
  entry.check = read_template(table, "check");
  entry.build = read_template(table, "build");
  entry.library = read_template(table, "library");
  entry.run = read_template(table, "run");
  entry.feature = read_template(table, "feature");
  entry.extern_crate = read_template(table, "extern");
  entry.cfg = read_template(table, "cfg");
  read_verdict_keys(table, entry);
  check_consistency(entry, table);
}

ConfigEntry read_entry(const TomlTable& table, ConfigEntry entry) {
  read_settings(table, entry);
  if (table.has("base")) {
    read_based_entry(table, entry);
    return entry;
  }
  if (table.has("crate") || table.has("derive")) {
    read_derive_entry(table, entry);
    return entry;
  }
  if (table.has("lsp")) {
    read_editor_entry(table, entry);
    return entry;
  }
  table.has("rewrite") ? read_rewriter_entry(table, entry) : read_checker_entry(table, entry);
  read_commands(table, entry);
  return entry;
}

void check_name(const TomlTable& entries, const std::string& name) {
  if (name.empty() || name.starts_with('.') || name.find_first_of("/=+ \t") != std::string::npos) {
    entries.refuse(name, "a name may not be empty, start with a dot, or hold a space, /, = or +");
  }
}

}  // namespace

bool ConfigEntry::mentions(std::string_view placeholder) const {
  const auto is_in = [&](const std::string& word) {
    return word.find(placeholder) != std::string::npos;
  };
  for (const Template* words : {&check, &build, &library, &run, &rewrite, &lsp, &feature}) {
    if (std::ranges::any_of(*words, is_in)) return true;
  }
  return std::ranges::any_of(environment, [&](const auto& each) { return is_in(each.second); });
}

ConfigEntries parse_config(std::string_view bytes, const std::filesystem::path& file) {
  const std::string label = display_path(file);
  const std::string text = decode_text(bytes, label);
  const TomlTable top = TomlTable::parse(text, label, kConfigFormat);
  top.allow_only({"format", "dialect", "implementation"});
  ConfigEntries configured;
  const std::optional<TomlTable> entries = top.table("implementation");
  if (!entries) return configured;
  for (const std::string& name : entries->keys()) {
    check_name(*entries, name);
    const TomlTable table = entries->table(name).value();
    configured.emplace(
        name,
        read_entry(table, {.folder = std::filesystem::absolute(file).parent_path(),
                           .place = fmt::format("{}:{}", label, table.line()),
                           .settings = {.entry_digest = Digest().add(name).add(text).hex()}}));
  }
  return configured;
}

ConfigEntries load_config(const std::optional<std::filesystem::path>& file) {
  ConfigEntries configured;
  if (const auto own = file ? file : find_above(std::filesystem::current_path(), "fieldspec.toml"))
    configured = parse_config(read_file(*own), *own);
  const auto& [name, text] = built_in_config().front();
  ConfigEntries built_in = parse_config(text, name);
  for (auto& [key, entry] : built_in) {
    if (entry.derive) entry.derive->dependency.lock = built_in_config().back().second;
  }
  configured.merge(built_in);
  return configured;
}

}  // namespace fieldspec
