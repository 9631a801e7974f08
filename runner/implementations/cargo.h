// Building a crate with cargo, so that rustc can be given it directly.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "runner/implementations/tool.h"

namespace fieldspec {

// As a manifest would name a dependency.
struct CargoDependency {
  std::string name;
  std::string version = {};
  std::filesystem::path path = {};
  std::vector<std::string> features = {};
  bool has_default_features = true;
};

struct BuiltCrate {
  std::string version;
  std::vector<std::string> flags;            // For rustc.
  std::vector<std::filesystem::path> files;  // It and all that it depends on.
  std::shared_ptr<ScratchFolder> scratch;    // Holds them, if the user has no cache folder.
};

// Builds it with this rustc, in the cache folder, where cargo does again only what has changed.
// Throws MissingError if there is no cargo, or the crate cannot be had or built.
BuiltCrate build_with_cargo(const CargoDependency& dependency, const std::filesystem::path& rustc,
                            const Selector& selector, const Bounds& bounds);

}  // namespace fieldspec
