// Building a crate as cargo would for its owner, so that rustc can be given it directly.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "runner/implementations/cargo_manifest.h"
#include "runner/implementations/tool.h"

namespace fieldspec {

struct BuiltCrate {
  std::string version;
  std::string manifest;                        // Of a package that depends on it.
  std::vector<std::string> flags;              // For rustc.
  Environment environment;                     // What cargo sets for such a package.
  std::vector<std::filesystem::path> files;    // It and all that it depends on.
  std::vector<std::filesystem::path> sources;  // Those of them that come from no registry.
  std::shared_ptr<ScratchFolder> scratch;      // Holds them, if the user has no cache folder.
};

// Builds it with this rustc, in the cache folder, and does again only what has changed. Throws
// MissingError if there is no cargo, or the crate cannot be had or built.
BuiltCrate build_with_cargo(const CargoDependency& dependency, const std::filesystem::path& rustc,
                            const Selector& selector, const Bounds& bounds);

}  // namespace fieldspec
