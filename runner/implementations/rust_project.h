// rust-project.json, which describes crates to a language server without cargo.
#pragma once

#include <filesystem>
#include <nlohmann/json_fwd.hpp>

#include "runner/system/process.h"

namespace fieldspec {

// Below a sysroot.
inline constexpr const char* kLibrarySources = "lib/rustlib/src/rust/library";

// The sysroot that goes with the program and has the library's sources. Empty if there is none.
std::filesystem::path find_sysroot(const std::filesystem::path& program, const Bounds& bounds);

// `sysroot` may be empty.
nlohmann::json rust_project(nlohmann::json crates, const std::filesystem::path& sysroot);

}  // namespace fieldspec
