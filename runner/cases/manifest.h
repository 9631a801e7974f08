// What a Cargo.toml says of all of its package's targets, with what it inherits from a workspace.
#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "oracle/program.h"
#include "runner/system/toml_table.h"

namespace fieldspec {

inline constexpr std::string_view kManifestName = "Cargo.toml";

// Every method throws InputError, with the place, for what cargo would refuse.
class Manifest {
 public:
  explicit Manifest(const std::filesystem::path& file);

  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
  [[nodiscard]] const TomlTable& top() const { return top_; }
  [[nodiscard]] TomlTable package() const;

  // The name by which other crates know the package's library.
  [[nodiscard]] std::string library_name() const;
  // That of a target's own table, if it states one, or else the package's.
  [[nodiscard]] Edition edition(const std::optional<TomlTable>& target) const;
  // The feature `default`, and all that it turns on.
  [[nodiscard]] std::set<std::string> default_features() const;
  // Adds those of a table such as `dev-dependencies`, for every platform.
  void add_dependencies(std::string_view kind, Package& package) const;

 private:
  [[nodiscard]] Manifest workspace(const TomlTable& heir, std::string_view key) const;
  void add_dependency(const TomlTable& list, const std::string& key, Package& package) const;

  std::filesystem::path folder_;
  TomlTable top_;
};

}  // namespace fieldspec
