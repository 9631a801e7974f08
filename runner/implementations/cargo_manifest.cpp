#include "runner/implementations/cargo_manifest.h"

#include <fmt/format.h>

#include <sstream>

#include "oracle/program.h"
#include "reports/text.h"
#include "runner/system/files.h"
#include "runner/system/toml_library.h"

namespace fieldspec {
namespace {

toml::table parse_manifest(const std::filesystem::path& file) {
  try {
    return toml::parse(read_file(file));
  } catch (const toml::parse_error& error) {
    throw InputError(fmt::format("{}:{}: {}", display_path(file), error.source().begin.line,
                                 error.description()));
  }
}

void make_paths_absolute(toml::table& table, const std::filesystem::path& folder) {
  for (auto&& [key, value] : table) {
    if (toml::table* inner = value.as_table()) make_paths_absolute(*inner, folder);
    if (auto* text = value.as_string(); text != nullptr && key == "path")
      *text = (folder / text->get()).lexically_normal().string();
  }
}

toml::table dependency_table(const CargoDependency& dependency) {
  toml::array features;
  for (const std::string& feature : dependency.features) features.push_back(feature);
  toml::table table{{"default-features", dependency.has_default_features},
                    {"features", std::move(features)}};
  if (!dependency.version.empty()) table.insert("version", dependency.version);
  if (!dependency.path.empty()) table.insert("path", dependency.path.string());
  return table;
}

// Without what only costs time, or would have to be repeated for each case's own compilation.
toml::table dev_profile(const toml::table& owner) {
  const toml::table* own = owner["profile"]["dev"].as_table();
  toml::table profile = own != nullptr ? *own : toml::table();
  profile.erase("panic");
  profile.erase("lto");
  profile.insert_or_assign("debug", false);
  profile.insert_or_assign("incremental", false);
  return profile;
}

}  // namespace

std::string manifest_for(const CargoDependency& dependency,
                         const std::filesystem::path& workspace) {
  toml::table owner = workspace.empty() ? toml::table() : parse_manifest(workspace);
  toml::table manifest{
      {"package", toml::table{{"name", kCasePackage}, {"version", "0.0.0"}, {"edition", "2021"}}},
      {"workspace", toml::table()},
      {"profile", toml::table{{"dev", dev_profile(owner)}}},
      {"dependencies", toml::table{{dependency.name, dependency_table(dependency)}}}};
  for (const char* key : {"patch", "replace"}) {
    toml::table* table = owner[key].as_table();
    if (table == nullptr) continue;
    make_paths_absolute(*table, workspace.parent_path());
    manifest.insert(key, std::move(*table));
  }
  std::ostringstream text;
  text << manifest << '\n';
  return text.str();
}

std::string library_name(const CargoDependency& dependency) {
  std::string usual = replace_all(dependency.name, "-", "_");
  if (dependency.path.empty()) return usual;
  try {
    return parse_manifest(dependency.path / "Cargo.toml")["lib"]["name"].value_or(usual);
  } catch (const InputError&) {
    return usual;  // Building it will say what is wrong.
  }
}

}  // namespace fieldspec
