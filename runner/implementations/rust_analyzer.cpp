// rust-analyzer's `diagnostics` command, with each case a crate of one project and no network.
#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <nlohmann/json.hpp>

#include "reports/text.h"
#include "runner/implementations/editor.h"
#include "runner/implementations/editors.h"
#include "runner/implementations/error_pattern.h"
#include "runner/implementations/identity.h"
#include "runner/implementations/rust_project.h"
#include "runner/implementations/rustc_errors.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

using Project = nlohmann::json;

constexpr const char* kAnalyzerHint =
    "`scripts/fetch-tools rust-analyzer` gets it, as does `rustup component add rust-analyzer "
    "rust-src`";
constexpr std::string_view kRequestFolder = "fieldspec-case-";
constexpr double kCratesPerTimeout = 50;

// The attribute goes in front of the first line of code, so that no line moves.
std::string with_feature(const CrateSource& crate, bool needs_feature) {
  if (crate.is_feature_gated) return crate.text;
  std::string text = without_feature_attribute(crate.text);
  const bool has_shebang = text.starts_with("#!") && !text.starts_with("#![");
  if (needs_feature)
    text.insert(has_shebang ? text.find('\n') + 1 : 0, "#![feature(default_field_values)] ");
  return text;
}

void add_crates(const Request& request, std::size_t number, const ScratchFolder& folder,
                Project& crates) {
  Project earlier = Project::array();
  const auto add = [&](const CrateSource& crate) {
    const std::string below = fmt::format("{}{}", kRequestFolder, number);
    const std::string file = fmt::format("{}/{}", below, crate.file);
    write_crate(folder, crate, with_feature(crate, request.needs_feature()), below);
    crates.push_back({{"display_name", crate.name},
                      {"root_module", file},
                      {"edition", edition_name(crate.edition)},
                      {"deps", earlier},
                      {"cfg", crate.cfg}});
    earlier.push_back({{"crate", crates.size() - 1}, {"name", crate.name}});
  };
  std::ranges::for_each(request.program.dependencies, add);
  add(request.program.root);
}

// Its lines and columns count from 0, and only `RustcHardError` carries one of rustc's codes.
std::vector<ObservedError> read_analyzer_errors(std::string_view output) {
  constexpr std::string_view kPlace =
      " from LineCol {{ line: {line}, col: {column} } to {any} }: {message}";
  const auto pattern = [&](std::string_view kind) {
    return ErrorPattern("at crate {any}, file {file}: Error " + std::string(kind) +
                        std::string(kPlace));
  };
  // It rubs out its progress line with backspaces before each message.
  std::vector<ObservedError> errors = find_errors(
      replace_all(output, "\bat crate ", "\nat crate "),
      {pattern("RustcHardError(\"{code}\")"), pattern("RustcLint(\"{code}\")"), pattern("{any}")});
  for (ObservedError& error : errors) {
    ++error.line;
    ++error.column;
  }
  return errors;
}

class RustAnalyzer : public Implementation {
 public:
  RustAnalyzer(std::filesystem::path program, std::filesystem::path sysroot, Profile profile)
      : Implementation(std::move(profile)),
        program_(std::move(program)),
        sysroot_(std::move(sysroot)) {}

  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    const Request* only = &request;
    return observe_together({&only, 1}, bounds).front().value();
  }

  [[nodiscard]] std::optional<std::string> batch_key(const Request& /*request*/) const override {
    return "";
  }

  [[nodiscard]] std::vector<std::optional<Observation>> observe_together(
      std::span<const Request* const> requests, const Bounds& bounds) const override {
    const Completion completion = analyse(requests, bounds);
    std::vector<ObservedError> errors = read_analyzer_errors(completion.out);
    // If it says that it found errors and none can be read, no program may pass for that.
    const bool has_finished =
        (completion.exited_with(0) || (completion.exited_with(1) && !errors.empty())) &&
        completion.out.find("diagnostic scan complete") != std::string::npos;
    std::erase_if(errors, is_foreign_lint);
    if (has_finished) return sort_out(std::move(errors), requests.size());
    if (requests.size() == 1) return {crash_or_timeout(completion, "rust-analyzer")};
    // Halving finds the case that it fails on in a few runs.
    auto observations = observe_together(requests.first(requests.size() / 2), bounds);
    std::ranges::move(observe_together(requests.subspan(requests.size() / 2), bounds),
                      std::back_inserter(observations));
    const auto explains_it = [](const std::optional<Observation>& each) {
      return each->kind == Observation::Kind::kCrashed ||
             each->kind == Observation::Kind::kTimedOut || !each->batch_fault.empty();
    };
    if (std::ranges::none_of(observations, explains_it)) {
      observations.front() = Observation{.batch_fault = "it " + completion.describe()};
    }
    return observations;
  }

 private:
  [[nodiscard]] Completion analyse(std::span<const Request* const> requests,
                                   const Bounds& bounds) const {
    const ScratchFolder folder;
    Project crates = Project::array();
    for (std::size_t i = 0; i < requests.size(); ++i) add_crates(*requests[i], i, folder, crates);
    folder.write("rust-project.json", rust_project(std::move(crates), sysroot_).dump());
    const double share = 1 + static_cast<double>(requests.size() - 1) / kCratesPerTimeout;
    Invocation invocation{
        {program_, "diagnostics", ".", "--disable-build-scripts", "--disable-proc-macros"},
        folder.path(),
        profile().environment};
    std::ranges::copy(profile().flags, std::back_inserter(invocation.arguments));
    invocation.environment.insert(
        {{"CARGO_NET_OFFLINE", "true"}, {"RUSTUP_AUTO_INSTALL", "0"}, {"RUST_BACKTRACE", "0"}});
    return run_process(invocation, {bounds.timeout * share, bounds.stop});
  }

  // Each request's files are in a folder named by its number.
  static std::vector<std::optional<Observation>> sort_out(std::vector<ObservedError> errors,
                                                          std::size_t count) {
    std::vector<Observation> observations(count);
    for (ObservedError& error : errors) {
      const std::size_t start = error.file.rfind(kRequestFolder);
      if (start == std::string::npos) continue;
      const std::string path = error.file.substr(start + kRequestFolder.size());
      std::size_t number = count;
      std::from_chars(path.data(), path.data() + path.size(), number);
      if (number >= count) continue;
      error.file = path.substr(path.find('/') + 1);
      observations[number].kind = Observation::Kind::kRejected;
      observations[number].errors.push_back(std::move(error));
    }
    return {observations.begin(), observations.end()};
  }

  std::filesystem::path program_;
  std::filesystem::path sysroot_;
};

struct Analyzer {
  std::filesystem::path program;
  std::filesystem::path sysroot;
  Profile profile;
};

Analyzer find_analyzer(const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path program =
      locate_tool(selector, "rust-analyzer", kAnalyzerHint, bounds);
  Profile profile = require_tool(program, selector, {}, kAnalyzerHint, bounds);
  const std::filesystem::path sysroot = find_sysroot(program, bounds);
  if (sysroot.empty()) {
    throw MissingError(
        fmt::format("the standard library's sources were not found; {}", kAnalyzerHint));
  }
  for (const char* crate : {"core", "alloc", "std"}) {
    const std::filesystem::path sources = sysroot / kLibrarySources / crate / "src";
    if (!profile.identity.empty()) add_tool_files(profile, {&sources, 1});
  }
  profile.record.depth = Depth::kCheck;
  profile.record.specs = {"rfc3681"};
  profile.has_switch = false;
  return {program, sysroot, std::move(profile)};
}

}  // namespace

std::unique_ptr<Implementation> open_rust_analyzer(const Selector& selector, const Bounds& bounds) {
  auto [program, sysroot, profile] = find_analyzer(selector, bounds);
  profile.record.family = "rust-analyzer";
  profile.batching = Batching::kAsCrates;
  return std::make_unique<RustAnalyzer>(program, sysroot, std::move(profile));
}

std::unique_ptr<Implementation> open_rust_analyzer_edits(const Selector& selector,
                                                         const Bounds& bounds) {
  auto [program, sysroot, profile] = find_analyzer(selector, bounds);
  profile.record.family = "rust-analyzer-edits";
  Invocation server{{program}, {}, profile.environment};
  std::ranges::copy(profile.flags, std::back_inserter(server.arguments));
  return open_editor(std::move(server), std::move(profile), bounds);
}

}  // namespace fieldspec
