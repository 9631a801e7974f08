// Cargo packages: which crate a folder stands for, and what the manifest says of a crate.
#pragma once

#include <filesystem>
#include <optional>

#include "oracle/program.h"

namespace fieldspec {

// One crate of a package, with the package's default features.
struct CargoTarget {
  std::filesystem::path file;  // Its root.
  CrateSource crate;           // All but its label and its text.
};

struct CargoCrates {
  CargoTarget target;
  std::optional<CargoTarget> library;  // The package's own, if the target may use it.
};

// For a package's folder or manifest, the root file of the program that `cargo run` would run, or
// else of the library. Any other path is given back. Throws InputError if that leaves a choice.
std::filesystem::path root_file_of(const std::filesystem::path& path);

// Empty unless the file is the root of a target of the nearest package above it. Throws InputError
// if that package's manifest cannot be read.
std::optional<CargoCrates> cargo_crates_of(const std::filesystem::path& file);

}  // namespace fieldspec
