// The manifest of a package that depends on one crate, and gets it as its owner does.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace fieldspec {

// As a manifest would name a dependency.
struct CargoDependency {
  std::string name;
  std::string version = {};
  std::filesystem::path path = {};
  std::vector<std::string> features = {};
  bool has_default_features = true;
  std::string lock = {};  // For one with no `path`: a Cargo.lock that pins what it depends on.
};

inline constexpr const char* kCasePackage = "fieldspec-case";

// `workspace` is the root manifest of the crate's workspace, or empty. cargo reads `[patch]`,
// `[replace]` and `[profile]` only at a root, so they are copied. Throws InputError.
std::string manifest_for(const CargoDependency& dependency,
                         const std::filesystem::path& workspace = {});

// The name by which a program refers to the crate.
std::string library_name(const CargoDependency& dependency);

}  // namespace fieldspec
