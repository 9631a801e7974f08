#include "runner/implementations/cargo.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "reports/text.h"
#include "runner/system/digest.h"
#include "runner/system/locations.h"
#include "runner/system/toml_table.h"

namespace fieldspec {
namespace {

constexpr Seconds kCargoTimeout{1800};
constexpr std::size_t kCargoLinesShown = 20;

std::string manifest_for(const CargoDependency& dependency) {
  std::vector<std::string> features(dependency.features.size());
  std::ranges::transform(dependency.features, features.begin(), toml_string);
  std::string text = fmt::format(
      "[package]\nname = \"fieldspec-derive\"\nversion = \"0.0.0\"\nedition = \"2021\"\n"
      "[lib]\npath = \"lib.rs\"\n[workspace]\n[profile.dev]\ndebug = false\nincremental = false\n"
      "[dependencies.{}]\ndefault-features = {}\nfeatures = [{}]\n",
      toml_string(dependency.name), dependency.has_default_features, fmt::join(features, ", "));
  if (!dependency.version.empty())
    text += fmt::format("version = {}\n", toml_string(dependency.version));
  if (!dependency.path.empty())
    text += fmt::format("path = {}\n", toml_string(dependency.path.native()));
  return text;
}

// A package's id ends in `#name@1.2.3`, or in `#1.2.3` if its folder has its name.
bool is_package(std::string_view id, const std::string& name) {
  return contains(id, "#" + name + "@") ||
         (contains(id, "/" + name + "#") && !contains(id.substr(id.rfind('#')), "@"));
}

// cargo prints a line for each artifact, whether or not it had to build it.
void read_artifacts(std::string_view output, const CargoDependency& dependency, BuiltCrate& built) {
  std::string library;
  for (const std::string_view line : split_lines(output)) {
    const nlohmann::json message = nlohmann::json::parse(line, nullptr, false);
    if (!message.is_object() || message.value("reason", "") != "compiler-artifact") continue;
    const std::string id = message.value("package_id", "");
    for (const std::string& name : message.value("filenames", std::vector<std::string>())) {
      const std::filesystem::path file = name;
      if (!has_word(".rlib .so", file.extension().native()) || is_package(id, "fieldspec-derive"))
        continue;
      built.files.push_back(file);
      if (!is_package(id, dependency.name)) continue;
      built.version = id.substr(id.find_last_of("#@") + 1);
      library = fmt::format("--extern={}={}", message.at("target").value("name", ""), name);
    }
  }
  if (library.empty())
    throw MissingError(fmt::format("cargo built no library for `{}`", dependency.name));
  std::ranges::sort(built.files);
  built.flags = {library};
  for (const std::filesystem::path& file : built.files) {
    const std::string flag = "-Ldependency=" + file.parent_path().string();
    if (std::ranges::count(built.flags, flag) == 0) built.flags.push_back(flag);
  }
}

}  // namespace

BuiltCrate build_with_cargo(const CargoDependency& dependency, const std::filesystem::path& rustc,
                            const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path cargo =
      locate_tool({.name = "cargo", .toolchain = selector.toolchain}, "cargo",
                  "`rustup default stable` gets it", bounds);
  BuiltCrate built;
  std::optional<std::filesystem::path> home = default_cache_folder();
  if (!home) home = (built.scratch = std::make_shared<ScratchFolder>())->path();
  home = std::filesystem::absolute(*home) / "crates";
  const std::string manifest = manifest_for(dependency);
  const std::filesystem::path project = *home / Digest().add(manifest).hex();
  if (std::error_code ignored; !std::filesystem::exists(project / "Cargo.toml", ignored)) {
    write_file(project / "lib.rs", "", Durability::kDisposable);
    write_file(project / "Cargo.toml", manifest, Durability::kDisposable);
  }
  // It runs in the user's folder, to find their .cargo/config.toml. All crates share one target
  // folder, and so what they have in common.
  Invocation invocation{
      {cargo, "build", "--quiet", "--message-format=json-render-diagnostics", "--manifest-path",
       project / "Cargo.toml", "--target-dir", *home / "target"},
      {},
      selector.environment};
  invocation.environment["RUSTC"] = rustc;
  const Completion completion = run_process(invocation, {kCargoTimeout, bounds.stop});
  if (!completion.exited_with(0)) {
    std::vector<std::string_view> lines = split_lines(completion.err);
    lines.resize(std::min(lines.size(), kCargoLinesShown));
    throw MissingError(fmt::format("cargo could not build `{}`: it {}\n{}", dependency.name,
                                   completion.describe(), fmt::join(lines, "\n")));
  }
  read_artifacts(completion.out, dependency, built);
  return built;
}

}  // namespace fieldspec
