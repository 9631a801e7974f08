// Driving rustc on one program.
#include "runner/implementations/rustc.h"

#include <fmt/core.h>

#include <algorithm>

#include "reports/text.h"
#include "runner/implementations/rustc_errors.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

constexpr const char* kExecutable = "program";

std::vector<std::filesystem::path> files_starting(const std::filesystem::path& folder,
                                                  std::string_view prefix) {
  std::vector<std::filesystem::path> files;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    const std::filesystem::path& file = entry.path();
    if (file.filename().string().starts_with(prefix) && file.extension() == ".so")
      files.push_back(file);
  }
  std::ranges::sort(files);
  return files;
}

// `earlier` are the crates that it may use, which are already built in the folder.
Invocation invocation_for(const std::filesystem::path& program, const CrateSource& crate,
                          std::span<const CrateSource> earlier, const Request& request,
                          const ScratchFolder& folder) {
  const std::string text = without_feature_attribute(crate.text);
  folder.write(crate.file, text);
  const bool is_library = crate.is_library || &crate != &request.program.root;
  std::vector<std::string> arguments = {program,
                                        crate.file,
                                        "--error-format=json",
                                        "--edition=" + edition_name(crate.edition),
                                        "--crate-name=" + crate.name,
                                        is_library ? "--crate-type=rlib" : "--crate-type=bin",
                                        "-Awarnings",
                                        "-Aarithmetic_overflow",
                                        "-Aunconditional_panic",
                                        "-Ccodegen-units=1"};
  if (request.needs_feature()) {
    arguments.emplace_back("-Zcrate-attr=feature(default_field_values)");
    arguments.emplace_back("-Adefault_overrides_default_fields");
  }
  // A revision's name need not be one that `--cfg` takes, so names go only where they are used.
  for (const std::string& name : crate.cfg) {
    if (tests_own_cfg(crate)) arguments.push_back("--cfg=" + replace_all(name, "-", "_"));
  }
  if (!earlier.empty()) arguments.emplace_back("-L.");
  for (const CrateSource& dependency : earlier) {
    if (dependency.in_extern_prelude) {
      arguments.push_back(fmt::format("--extern={0}=lib{0}.rlib", dependency.name));
    }
  }
  const bool is_unstable = request.needs_feature() || text.find("#![feature") != std::string::npos;
  return {
      std::move(arguments),
      folder.path(),
      {{"RUSTC_BOOTSTRAP", is_unstable ? "1" : "-1"}, {"RUSTC_ICE", "0"}, {"RUST_BACKTRACE", "0"}}};
}

// Adds flags that make warnings of the lints that were errors. Says whether there was a new one.
bool defuse_lints(const std::vector<ObservedError>& errors, std::vector<std::string>& arguments) {
  const std::size_t before = arguments.size();
  for (const ObservedError& error : errors) {
    const std::string flag = "--force-warn=" + error.code;
    if (is_foreign_lint(error) && std::ranges::count(arguments, flag) == 0)
      arguments.push_back(flag);
  }
  return arguments.size() > before;
}

// Only a clean refusal of the feature's syntax, from a compiler that works, shows that it is
// absent.
bool lacks_feature(const Rustc& rustc, const Bounds& bounds) {
  const auto kind_of = [&](const char* text, const char* spec) {
    const CrateSource probe{.file = "main.rs", .text = text, .is_library = true};
    return rustc.observe({{probe}, Request::Action::kCheck, Spec::parse(spec)}, bounds).kind;
  };
  return kind_of("pub struct Probe { pub field: u8 = 1 }\n", "rfc3681") ==
             Observation::Kind::kRejected &&
         kind_of("pub struct Probe { pub field: u8 }\n", "stable") == Observation::Kind::kAccepted;
}

}  // namespace

Observation Rustc::observe(const Request& request, const Bounds& bounds) const {
  const ScratchFolder folder;
  Observation compiled = compile(request, folder, bounds, false);
  const bool is_runnable =
      compiled.kind == Observation::Kind::kAccepted && request.action == Request::Action::kRun;
  return is_runnable ? execute(folder, {}, bounds) : compiled;
}

Observation Rustc::compile(const Request& request, const ScratchFolder& folder,
                           const Bounds& bounds, bool is_batch) const {
  const std::span<const CrateSource> dependencies = request.program.dependencies;
  for (std::size_t i = 0; i < dependencies.size(); ++i) {
    Invocation library =
        invocation_for(program_, dependencies[i], dependencies.first(i), request, folder);
    Observation built = is_batch
                            ? share_library(std::move(library), dependencies.first(i + 1), bounds)
                            : compile_crate(std::move(library), bounds);
    if (built.kind != Observation::Kind::kAccepted) return built;
  }
  Invocation root = invocation_for(program_, request.program.root, dependencies, request, folder);
  if (request.action == Request::Action::kCheck) {
    root.arguments.emplace_back("--emit=metadata");
  } else {
    root.arguments.insert(root.arguments.end(), {"-o", kExecutable});
    if (!shared_library_folder(bounds).empty()) root.arguments.emplace_back("-Cprefer-dynamic");
  }
  return compile_crate(std::move(root), bounds);
}

// A lint's level may be set in the source, so the only sure way to keep lints from deciding is to
// compile again with those that fired forced down. `--cap-lints` would silence the one that counts.
Observation Rustc::compile_crate(Invocation invocation, const Bounds& bounds) const {
  constexpr int kAttempts = 8;
  for (int attempt = 1;; ++attempt) {
    Completion completion = run_process(invocation, bounds);
    RustcMessages messages = read_rustc_messages(completion.err);
    if (completion.exited_with(0)) return {};
    if (messages.has_crashed || !completion.exited_with(1)) {
      completion.err = std::move(messages.other_text);
      return mishap(completion, "the compiler");
    }
    if (attempt == kAttempts || !defuse_lints(messages.errors, invocation.arguments)) {
      return {.kind = Observation::Kind::kRejected,
              .errors = std::move(messages.errors),
              .log = std::move(messages.other_text)};
    }
  }
}

Observation Rustc::execute(const ScratchFolder& folder, Environment environment,
                           const Bounds& bounds) const {
  const std::filesystem::path executable = folder.path() / kExecutable;
  if (!find_program(executable.string())) {
    return {.kind = Observation::Kind::kCrashed,
            .log = "the compiler exited with code 0, but wrote no program"};
  }
  environment["RUST_BACKTRACE"] = "0";
  if (const std::filesystem::path& libraries = shared_library_folder(bounds); !libraries.empty()) {
    const std::optional<std::string> inherited = environment_variable("LD_LIBRARY_PATH");
    environment["LD_LIBRARY_PATH"] = libraries.string() + (inherited ? ":" + *inherited : "");
  }
  return run_compiled({{executable}, folder.path(), std::move(environment)}, bounds);
}

const std::filesystem::path& Rustc::shared_library_folder(const Bounds& bounds) const {
  const std::lock_guard lock(mutex_);
  if (!shared_library_folder_) {
    const std::string folder = ask_tool({{program_, "--print=target-libdir"}}, bounds).value_or("");
    const std::vector<std::filesystem::path> libraries = files_starting(folder, "libstd-");
    std::error_code ignored;
    const bool is_there = !libraries.empty() && std::filesystem::exists(libraries.front(), ignored);
    shared_library_folder_ = is_there ? folder : "";
  }
  return *shared_library_folder_;
}

std::filesystem::path locate_rustc(const Selector& selector, std::string_view usual,
                                   const Bounds& bounds) {
  return locate_tool(selector, usual,
                     usual == "rustc"
                         ? "`scripts/conform` installs one, as does `rustup default stable`"
                         : "`scripts/fetch-tools rustc` unpacks those that Debian offers",
                     bounds);
}

Profile describe_rustc(const std::filesystem::path& program, const Bounds& bounds) {
  const std::string answer = ask_tool({{program, "-vV"}}, bounds).value_or("");
  const std::string banner = answer.substr(0, answer.find('\n'));
  Profile profile{.record = {.family = "rustc", .version = short_version(banner), .banner = banner},
                  .identity = "rustc\n" + answer + fingerprint(program),
                  .batching = Batching::kAsModules};
  // Rebuilding a compiler changes this library, and perhaps neither its version nor its program.
  const std::filesystem::path home = std::filesystem::weakly_canonical(program).parent_path();
  for (const auto& driver : files_starting(home / "../lib", "librustc_driver")) {
    profile.identity += fingerprint(driver);
  }
  return profile;
}

std::unique_ptr<Implementation> open_rustc(const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path program = locate_rustc(selector, selector.base_name(), bounds);
  Profile profile = describe_rustc(program, bounds);
  if (!selector.name.starts_with("rustc")) profile.record.family = selector.name;
  profile.record.specs = {"rfc3681", "rustc-quirks"};
  profile.has_feature = !lacks_feature(Rustc(program, profile), bounds);
  return std::make_unique<Rustc>(program, std::move(profile));
}

}  // namespace fieldspec
