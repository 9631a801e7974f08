#include "runner/implementations/rust_project.h"

#include <nlohmann/json.hpp>
#include <utility>
#include <vector>

#include "runner/implementations/tool.h"
#include "runner/system/locations.h"

namespace fieldspec {

// scripts/fetch-tools leaves a link beside its wrapper. A toolchain has the sources above `bin`.
std::filesystem::path find_sysroot(const std::filesystem::path& program, const Bounds& bounds) {
  std::vector<std::filesystem::path> candidates = {
      program.string() + ".sysroot",
      std::filesystem::weakly_canonical(program).parent_path() / ".."};
  if (const auto rustc = find_program("rustc")) {
    candidates.emplace_back(ask_tool({{*rustc, "--print=sysroot"}}, bounds).value_or("/"));
  }
  candidates.push_back(tools_folder() / "rust-analyzer.sysroot");
  for (const std::filesystem::path& sysroot : candidates) {
    std::error_code ignored;
    if (std::filesystem::is_directory(sysroot / kLibrarySources / "core", ignored)) {
      return std::filesystem::canonical(sysroot);
    }
  }
  return {};
}

nlohmann::json rust_project(nlohmann::json crates, const std::filesystem::path& sysroot) {
  if (sysroot.empty()) return {{"crates", std::move(crates)}};
  const std::filesystem::path sources = std::filesystem::canonical(sysroot / kLibrarySources);
  // Without this list rust-analyzer would ask cargo, and so the network, for the library's crates.
  nlohmann::json library = nlohmann::json::array();
  nlohmann::json earlier = nlohmann::json::array();
  for (const char* name : {"core", "alloc", "std"}) {
    library.push_back({{"display_name", name},
                       {"root_module", sources / name / "src/lib.rs"},
                       {"edition", "2024"},
                       {"deps", earlier}});
    earlier.push_back({{"crate", earlier.size()}, {"name", name}});
  }
  return {{"sysroot", sysroot},
          {"sysroot_src", sources},
          {"sysroot_project", {{"crates", library}}},
          {"crates", std::move(crates)}};
}

}  // namespace fieldspec
