// cargo builds and runs a small package that depends on the crate. Its messages name the libraries,
// and the package prints the variables that cargo has set for it.
#include "runner/implementations/cargo.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <set>

#include "reports/text.h"
#include "runner/system/digest.h"
#include "runner/system/fingerprint.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

constexpr Seconds kCargoTimeout{1800};
constexpr std::size_t kCargoLinesShown = 20;

constexpr std::string_view kPrintsVariables = R"(fn main() {
    for (name, value) in std::env::vars_os() {
        if let (Some(name), Some(value)) = (name.to_str(), value.to_str()) {
            print!("\0{name}={value}");
        }
    }
}
)";

std::string text_or_nothing(const std::filesystem::path& file) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(file, ignored) ? read_file(file) : "";
}

// A package's id ends in `#name@1.2.3`, or in `#1.2.3` if its folder has its name.
bool is_package(std::string_view id, const std::string& name) {
  const std::size_t mark = std::min(id.rfind('#'), id.size());
  if (contains(id.substr(mark), "@")) return id.substr(mark).starts_with("#" + name + "@");
  return id.substr(0, mark).ends_with("/" + name);
}

// What one run of cargo told.
struct CargoReport {
  BuiltCrate built;
  std::filesystem::path executable = {};
  std::set<std::string> local_unbuilt = {};  // The packages by path that it took to be up to date.
};

void add_flag(std::string flag, BuiltCrate& built) {
  if (std::ranges::count(built.flags, flag) == 0) built.flags.push_back(std::move(flag));
}

// cargo prints a message for each artifact, whether or not it had to build it. It may keep a
// library's metadata in a file apart.
void read_artifact(const nlohmann::json& message, const std::string& name, CargoReport& report) {
  const std::string id = message.value("package_id", "");
  if (is_package(id, kCasePackage)) {
    report.executable = message.value("executable", "");
    return;
  }
  if (id.starts_with("path+") && message.value("fresh", false)) report.local_unbuilt.insert(id);
  BuiltCrate& built = report.built;
  for (const std::string& text : message.value("filenames", std::vector<std::string>())) {
    const std::filesystem::path file = text;
    if (!has_word(".rlib .rmeta .so .dylib", file.extension().native())) continue;
    built.files.push_back(file);
    add_flag("-Ldependency=" + file.parent_path().string(), built);
    if (!is_package(id, name)) continue;
    built.version = id.substr(id.find_last_of("#@") + 1);
    add_flag(fmt::format("--extern={}={}", message.at("target").value("name", ""), text), built);
  }
}

Environment variables_set_by_cargo(std::string_view printed) {
  Environment set = {{"CARGO_CRATE_NAME", "main"}, {"CARGO_PRIMARY_PACKAGE", "1"}};
  for (const std::string_view entry : split_words(printed, std::string_view("\0", 1))) {
    const std::string name(entry.substr(0, entry.find('=')));
    const std::string_view value = entry.substr(entry.find('=') + 1);
    const char* own = std::getenv(name.c_str());
    if (name != "TMPDIR" && (own == nullptr || value != own)) set.emplace(name, value);
  }
  return set;
}

CargoReport read_report(std::string_view output, const std::string& name) {
  const std::size_t end = std::min(output.find('\0'), output.size());
  CargoReport report{};
  for (const std::string_view line : split_lines(output.substr(0, end))) {
    const nlohmann::json message = nlohmann::json::parse(line, nullptr, false);
    if (!message.is_object()) continue;
    if (message.value("reason", "") == "compiler-artifact") read_artifact(message, name, report);
    for (const std::string& path : message.value("linked_paths", std::vector<std::string>()))
      add_flag("-L" + path, report.built);
  }
  if (report.built.version.empty())
    throw MissingError(fmt::format("cargo built no library for `{}`", name));
  std::ranges::sort(report.built.files);
  std::ranges::sort(report.built.flags);
  report.built.environment = variables_set_by_cargo(output.substr(end));
  return report;
}

// Beside a program cargo leaves a rule for make, which lists the files of every package by path.
std::vector<std::filesystem::path> local_sources(const std::filesystem::path& executable,
                                                 const std::filesystem::path& home) {
  const std::string rule = replace_all(text_or_nothing(executable.string() + ".d"), "\\ ", "\t");
  std::vector<std::filesystem::path> sources;
  for (const std::string_view word : split_words(rule, " \n")) {
    for (std::filesystem::path& file : files_at(replace_all(word, "\t", " "))) {
      if (!is_within(file, home)) sources.push_back(std::move(file));
    }
  }
  return sources;
}

class CargoProject {
 public:
  CargoProject(const CargoDependency& dependency, const std::filesystem::path& home,
               Invocation cargo, const Bounds& bounds)
      : dependency_(dependency),
        home_(home),
        cargo_(std::move(cargo)),
        bounds_{kCargoTimeout, bounds.stop},
        folder_(home / Digest().add(manifest_for(dependency)).add(dependency.lock).hex()),
        // Crates from a registry never change, so they share what they have in common.
        target_((dependency.path.empty() ? home : folder_) / "target") {}

  BuiltCrate build() {
    const Descriptor lock = lock_folder_of(folder_ / "Cargo.toml");
    const std::string manifest = write_package();
    CargoReport report = run();
    // cargo goes by times of modification, and so misses a file that an older one has replaced.
    if (!report.local_unbuilt.empty() && text_or_nothing(folder_ / "built") != state_of(report)) {
      std::vector<std::string> words = {"clean"};
      for (const std::string& id : report.local_unbuilt) words.push_back("--package=" + id);
      in_project(std::move(words));
      report = run();
    }
    write_file(folder_ / "built", state_of(report), Durability::kDisposable);
    report.built.manifest = manifest;
    return std::move(report.built);
  }

 private:
  static std::string state_of(const CargoReport& report) {
    std::string state = content_digest(report.built.sources) + '\n';
    for (const std::filesystem::path& file : report.built.files) state += fingerprint(file);
    return state;
  }

  std::string call(const std::vector<std::string>& words) {
    Invocation invocation = cargo_;
    invocation.arguments.insert(invocation.arguments.end(), words.begin(), words.end());
    Completion completion = run_process(invocation, bounds_);
    if (completion.exited_with(0)) return std::move(completion.out);
    std::vector<std::string_view> lines = split_lines(completion.err);
    lines.resize(std::min(lines.size(), kCargoLinesShown));
    throw MissingError(fmt::format("cargo could not build `{}`: it {}\n{}", dependency_.name,
                                   completion.describe(), fmt::join(lines, "\n")));
  }

  std::string in_project(std::vector<std::string> words) {
    words.insert(words.end(),
                 {"--quiet", "--manifest-path", folder_ / "Cargo.toml", "--target-dir", target_});
    return call(words);
  }

  // cargo adjusts its copy of the lock file, so that is made anew only when the original changes.
  std::string write_package() {
    std::filesystem::path workspace;
    if (!dependency_.path.empty()) {
      workspace = trim(call({"locate-project", "--workspace", "--message-format=plain",
                             "--manifest-path", dependency_.path / "Cargo.toml"}));
    }
    std::string manifest = manifest_for(dependency_, workspace);
    const std::string lock = workspace.empty()
                                 ? dependency_.lock
                                 : text_or_nothing(workspace.parent_path() / "Cargo.lock");
    const std::string inputs = Digest().add(manifest).add(lock).hex();
    if (text_or_nothing(folder_ / "inputs") == inputs) return manifest;
    std::error_code ignored;
    std::filesystem::remove(folder_ / "Cargo.lock", ignored);
    if (!lock.empty()) write_file(folder_ / "Cargo.lock", lock, Durability::kDisposable);
    write_file(folder_ / "Cargo.toml", manifest, Durability::kDisposable);
    // The program's name is unique, because the target folder may be shared.
    write_file(folder_ / "src/bin" / fmt::format("case-{}.rs", folder_.filename().string()),
               kPrintsVariables, Durability::kDisposable);
    write_file(folder_ / "inputs", inputs, Durability::kDisposable);
    return manifest;
  }

  CargoReport run() {
    CargoReport report = read_report(
        in_project({"run", "--message-format=json-render-diagnostics"}), dependency_.name);
    report.built.sources = local_sources(report.executable, home_);
    return report;
  }

  const CargoDependency& dependency_;
  std::filesystem::path home_;
  Invocation cargo_;
  Bounds bounds_;
  std::filesystem::path folder_;
  std::filesystem::path target_;
};

}  // namespace

BuiltCrate build_with_cargo(const CargoDependency& dependency, const std::filesystem::path& rustc,
                            const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path program =
      locate_tool({.name = "cargo", .toolchain = selector.toolchain}, "cargo",
                  "`rustup default stable` gets it", bounds);
  if (std::error_code ignored;
      !dependency.path.empty() && !std::filesystem::is_directory(dependency.path, ignored)) {
    throw MissingError(fmt::format("its `path`, {}, is no folder", display_path(dependency.path)));
  }
  // It runs where the crate's owner would run it, to find their .cargo/config.toml.
  Invocation cargo{{program}, dependency.path, selector.environment};
  cargo.environment["RUSTC"] = rustc;
  const auto scratch = std::make_shared<ScratchFolder>();
  cargo.environment["TMPDIR"] = scratch->path();
  const std::filesystem::path home =
      std::filesystem::absolute(default_cache_folder().value_or(scratch->path())) / "crates";
  BuiltCrate built = CargoProject(dependency, home, std::move(cargo), bounds).build();
  built.scratch = scratch;
  return built;
}

}  // namespace fieldspec
