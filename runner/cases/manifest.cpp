#include "runner/cases/manifest.h"

#include <fmt/format.h>

#include <vector>

#include "oracle/text.h"
#include "reports/text.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;

TomlTable parse_manifest(const fs::path& file) {
  const std::string label = display_path(file);
  return TomlTable::parse(decode_text(read_file(file), label), label, 1);
}

bool has_manifest(const fs::path& folder) {
  std::error_code ignored;
  return fs::is_regular_file(folder / kManifestName, ignored);
}

Edition stated_edition(const TomlTable& table) {
  return parse_edition(table.choice("edition", {"2015", "2018", "2021", "2024"})).value();
}

}  // namespace

Manifest::Manifest(const fs::path& file)
    : folder_(fs::absolute(file).lexically_normal().parent_path()), top_(parse_manifest(file)) {}

TomlTable Manifest::package() const {
  if (const std::optional<TomlTable> table = top_.table("package")) return *table;
  top_.refuse("package", top_.has("workspace")
                             ? "this is a workspace with no package of its own; name the folder of "
                               "one of its members"
                             : "a manifest needs a `[package]`");
}

// The root of the workspace, from which `heir` inherits `key`.
Manifest Manifest::workspace(const TomlTable& heir, std::string_view key) const {
  if (const std::optional<std::string> stated = package().text("workspace"))
    return Manifest(folder_ / *stated / kManifestName);
  for (fs::path folder = folder_;; folder = folder.parent_path()) {
    if (has_manifest(folder)) {
      Manifest root(folder / kManifestName);
      if (root.top_.has("workspace")) return root;
    }
    if (!folder.has_relative_path())
      heir.refuse(key, fmt::format("`{}` is inherited, but there is no workspace above", key));
  }
}

std::string Manifest::library_name() const {
  const std::optional<TomlTable> library = top_.table("lib");
  const TomlTable named = library && library->has("name") ? *library : package();
  return replace_all(named.required_text("name"), "-", "_");
}

Edition Manifest::edition(const std::optional<TomlTable>& target) const {
  const TomlTable own = target && target->has("edition") ? *target : package();
  if (!own.has("edition")) return Edition::k2015;
  if (!own.has_table("edition")) return stated_edition(own);
  const std::optional<TomlTable> root = workspace(own, "edition").top_.table("workspace");
  const std::optional<TomlTable> shared = root ? root->table("package") : std::nullopt;
  if (!shared || !shared->has("edition"))
    own.refuse("edition", "the workspace has no `package.edition` to inherit");
  return stated_edition(*shared);
}

std::set<std::string> Manifest::default_features() const {
  const std::optional<TomlTable> table = top_.table("features");
  if (!table || !table->has("default")) return {};
  // An optional dependency is a feature too, unless some feature names it with `dep:`.
  std::set<std::string> hidden;
  for (const std::string& feature : table->keys()) {
    for (const std::string& entry : table->texts(feature)) {
      if (entry.starts_with("dep:")) hidden.insert(entry.substr(entry.find(':') + 1));
    }
  }
  const std::optional<TomlTable> needs = top_.table("dependencies");
  const auto is_required = [&](const std::string& name) {
    return needs && needs->has(name) &&
           !(needs->has_table(name) && needs->table(name)->flag("optional").value_or(false));
  };
  std::set<std::string> features;
  std::vector<std::string> pending{"default"};
  while (!pending.empty()) {
    const std::string name = pending.back().substr(0, pending.back().find('/'));
    const bool is_of_dependency = name != pending.back();
    pending.pop_back();
    if (name.starts_with("dep:") || name.ends_with('?') ||
        (is_of_dependency && is_required(name)) || (hidden.contains(name) && !table->has(name)) ||
        !features.insert(name).second) {
      continue;
    }
    for (std::string& next : table->texts(name)) pending.push_back(std::move(next));
  }
  return features;
}

// The library of a dependency need not be named like its package. Only a new name or a manifest on
// this disk makes the name certain.
void Manifest::add_dependency(const TomlTable& list, const std::string& key,
                              Package& package) const {
  std::optional<TomlTable> entry = list.has_table(key) ? list.table(key) : std::nullopt;
  fs::path base = folder_;
  if (entry && entry->flag("workspace").value_or(false)) {
    const Manifest root = workspace(list, key);
    const std::optional<TomlTable> table = root.top_.table("workspace");
    const std::optional<TomlTable> shared = table ? table->table("dependencies") : std::nullopt;
    if (!shared || !shared->has(key))
      list.refuse(key, fmt::format("the workspace has no dependency `{}` to inherit", key));
    entry = shared->has_table(key) ? shared->table(key) : std::nullopt;
    base = root.folder_;
  }
  package.dependencies.push_back(replace_all(key, "-", "_"));
  if (entry && entry->has("package")) return;
  const std::optional<std::string> path = entry ? entry->text("path") : std::nullopt;
  if (path && has_manifest(base / *path)) {
    package.dependencies.back() = Manifest(base / *path / kManifestName).library_name();
  } else {
    package.may_have_other_crates = true;
  }
}

void Manifest::add_dependencies(std::string_view kind, Package& package) const {
  std::vector<TomlTable> holders{top_};
  if (const std::optional<TomlTable> platforms = top_.table("target")) {
    for (const std::string& name : platforms->keys()) holders.push_back(*platforms->table(name));
  }
  for (const TomlTable& holder : holders) {
    std::optional<TomlTable> list = holder.table(kind);
    if (!list) list = holder.table(replace_all(kind, "-", "_"));
    if (!list) continue;
    for (const std::string& key : list->keys()) add_dependency(*list, key, package);
  }
}

}  // namespace fieldspec
