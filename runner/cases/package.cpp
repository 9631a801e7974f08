// Finds a package's targets as cargo does: those that the manifest lists, and those in the usual
// folders.
#include "runner/cases/package.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "reports/text.h"
#include "runner/cases/manifest.h"
#include "runner/system/files.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

namespace fs = std::filesystem;

struct Target {
  std::string_view kind;  // The name of its table in a manifest, or `build`.
  std::string name;
  fs::path file;
  std::optional<TomlTable> table = {};
};

struct TargetKind {
  std::string_view name;
  std::string_view folder;
  std::string_view discovery;  // The key that turns the search of the folder off.
};

constexpr TargetKind kProgramKinds[] = {{"bin", "src/bin", "autobins"},
                                        {"example", "examples", "autoexamples"},
                                        {"test", "tests", "autotests"},
                                        {"bench", "benches", "autobenches"}};

bool is_present(const fs::path& file) {
  std::error_code ignored;
  return fs::is_regular_file(file, ignored);
}

bool is_same_file(const fs::path& first, const fs::path& second) {
  std::error_code ignored;
  return fs::equivalent(first, second, ignored);
}

std::vector<Target> usual_programs(const Manifest& manifest, const TargetKind& kind) {
  std::vector<Target> found;
  std::error_code ignored;
  for (const auto& listed : fs::directory_iterator(manifest.folder() / kind.folder, ignored)) {
    const fs::path& entry = listed.path();
    const fs::path file = entry.extension() == ".rs" ? entry : entry / "main.rs";
    if (is_present(file)) found.push_back({kind.name, entry.stem().string(), file});
  }
  if (const fs::path main = manifest.folder() / "src/main.rs";
      kind.name == "bin" && is_present(main)) {
    found.push_back({kind.name, manifest.package().required_text("name"), main});
  }
  std::ranges::sort(found, {}, &Target::file);
  return found;
}

void add_programs(const Manifest& manifest, const TargetKind& kind, std::vector<Target>& targets) {
  std::vector<Target> usual = usual_programs(manifest, kind);
  for (const TomlTable& table : manifest.top().tables(kind.name, TomlTable::Inline::kAllowed)) {
    Target target{kind.name, table.required_text("name"), {}, table};
    const auto same = std::ranges::find(usual, target.name, &Target::name);
    if (same != usual.end()) target.file = same->file;
    if (const auto path = table.text("path")) target.file = manifest.folder() / *path;
    if (target.file.empty() && kind.name == "bin") target.file = manifest.folder() / "src/main.rs";
    std::erase_if(usual, [&](const Target& other) {
      return other.name == target.name || is_same_file(other.file, target.file);
    });
    targets.push_back(std::move(target));
  }
  if (manifest.package().flag(kind.discovery).value_or(true))
    targets.insert(targets.end(), usual.begin(), usual.end());
}

// The library comes first.
std::vector<Target> targets_of(const Manifest& manifest) {
  std::vector<Target> targets;
  const TomlTable package = manifest.package();
  const std::optional<TomlTable> table = manifest.top().table("lib");
  const fs::path library =
      manifest.folder() / (table ? table->text("path") : std::nullopt).value_or("src/lib.rs");
  if (table || (is_present(library) && package.flag("autolib").value_or(true)))
    targets.push_back({"lib", manifest.library_name(), library, table});
  for (const TargetKind& kind : kProgramKinds) add_programs(manifest, kind, targets);
  const bool names_script = package.has_text("build");
  const fs::path script = manifest.folder() / (names_script ? *package.text("build") : "build.rs");
  if (names_script || (is_present(script) && package.flag("build").value_or(true)))
    targets.push_back({"build", "build_script_build", script});
  return targets;
}

CargoTarget describe_target(const Manifest& manifest, const Target& target, bool has_build_script) {
  const auto is_set = [&](std::string_view key, bool otherwise) {
    return target.table ? target.table->flag(key).value_or(otherwise) : otherwise;
  };
  const bool is_test = target.kind == "test" || target.kind == "bench";
  CrateSource crate{.edition = manifest.edition(target.table),
                    .name = replace_all(target.name, "-", "_"),
                    .is_library = target.kind == "lib" || (is_test && is_set("harness", true))};
  for (const std::string& feature : manifest.default_features())
    crate.cfg.push_back(fmt::format("feature=\"{}\"", feature));
  if (is_test) crate.cfg.emplace_back("test");
  Package& package = crate.package.emplace();
  package.has_build_script = has_build_script && target.kind != "build";
  manifest.add_dependencies(target.kind == "build" ? "build-dependencies" : "dependencies",
                            package);
  if (is_test || target.kind == "example") manifest.add_dependencies("dev-dependencies", package);
  if (is_set("proc-macro", false) || is_set("proc_macro", false))
    package.dependencies.emplace_back("proc_macro");
  return {target.file, std::move(crate)};
}

// The programs that cargo builds with the default features, or the one that `default-run` names.
std::vector<Target> default_programs(const Manifest& manifest, std::vector<Target> targets) {
  const std::set<std::string> features = manifest.default_features();
  const std::optional<std::string> chosen = manifest.package().text("default-run");
  std::erase_if(targets, [&](const Target& target) {
    const auto is_off = [&](const std::string& feature) { return !features.contains(feature); };
    return target.kind != "bin" || (chosen && target.name != chosen) ||
           (target.table && std::ranges::any_of(target.table->texts("required-features"), is_off));
  });
  return targets;
}

std::optional<CargoCrates> crates_in(const Manifest& manifest, const fs::path& file) {
  if (!manifest.top().has("package")) return std::nullopt;
  const std::vector<Target> targets = targets_of(manifest);
  const auto target = std::ranges::find_if(
      targets, [&](const Target& each) { return is_same_file(each.file, file); });
  if (target == targets.end()) return std::nullopt;
  const bool has_script = targets.back().kind == "build";
  CargoCrates crates{describe_target(manifest, *target, has_script), std::nullopt};
  if (targets.front().kind == "lib" && target != targets.begin() && target->kind != "build")
    crates.library = describe_target(manifest, targets.front(), has_script);
  return crates;
}

}  // namespace

fs::path root_file_of(const fs::path& path) {
  std::error_code ignored;
  const bool is_folder = fs::is_directory(path, ignored);
  if (!is_folder && path.filename() != kManifestName) return path;
  if (is_folder && !is_present(path / kManifestName)) {
    throw InputError(fmt::format("{}: is a folder with no {}; name a Rust file or a package",
                                 display_path(path), kManifestName));
  }
  const Manifest manifest(is_folder ? path / kManifestName : path);
  const std::vector<Target> targets = targets_of(manifest);
  const std::vector<Target> programs = default_programs(manifest, targets);
  if (programs.size() == 1) return programs.front().file;
  if (programs.empty() && !targets.empty() && targets.front().kind == "lib")
    return targets.front().file;
  std::vector<std::string> files;
  for (const Target& target : targets) {
    if (target.kind == "lib" || target.kind == "bin") files.push_back(display_path(target.file));
  }
  manifest.top().refuse("package",
                        files.empty()
                            ? "the package has neither `src/lib.rs` nor `src/main.rs`"
                            : fmt::format("the package has no one crate to judge; name one of {}",
                                          fmt::join(files, ", ")));
}

std::optional<CargoCrates> cargo_crates_of(const fs::path& file) {
  const fs::path whole = fs::absolute(file).lexically_normal();
  const std::optional<fs::path> found = find_above(whole.parent_path(), kManifestName);
  if (!found) return std::nullopt;
  try {
    return crates_in(Manifest(*found), file);
  } catch (const InputError&) {
    // A file elsewhere may have nothing to do with the manifest.
    if (is_within(whole, found->parent_path() / "src")) throw;
    return std::nullopt;
  }
}

}  // namespace fieldspec
