// Driving rustc on one program.
#include "runner/implementations/rustc.h"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "reports/text.h"
#include "runner/implementations/identity.h"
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

constexpr std::string_view kOverridesLint = "default_overrides_default_fields";

// The feature's own lint is no part of the RFC, so it decides only under a spec that models it.
bool models_overrides_lint(const Spec& spec) { return spec.includes("rustc-quirks"); }

// A revision's name need not be one that `--cfg` takes, so names go only where they may be used.
bool may_test_cfg(const CrateSource& crate, const Program& program) {
  return tests_own_cfg(crate) || std::ranges::any_of(program.dependencies, tests_own_cfg);
}

// Adds flags that make warnings of the lints that were errors. Says whether there was a new one.
bool defuse_lints(const std::vector<ObservedError>& errors, const Spec& spec,
                  std::vector<std::string>& arguments) {
  const std::size_t before = arguments.size();
  for (const ObservedError& error : errors) {
    if (!is_foreign_lint(error)) continue;
    if (error.code == kOverridesLint && models_overrides_lint(spec)) continue;
    const std::string flag = "--force-warn=" + error.code;
    if (std::ranges::count(arguments, flag) == 0) arguments.push_back(flag);
  }
  return arguments.size() > before;
}

void add_action(Invocation& root, Request::Action action) {
  if (action == Request::Action::kCheck) {
    root.arguments.emplace_back("--emit=metadata");
  } else {
    root.arguments.insert(root.arguments.end(), {"-o", kExecutable});
  }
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
  if (compiled.kind != Observation::Kind::kAccepted || request.action != Request::Action::kRun) {
    return compiled;
  }
  return execute(folder, {}, bounds, request.wants_stderr);
}

std::string Rustc::direct_command(const Request& request) const {
  Invocation root = invocation_for(request.program.root, request, {});
  add_action(root, request.action);
  return dependency_commands(request) + command_line(root) +
         (request.action == Request::Action::kRun ? fmt::format("./{}\n", kExecutable) : "");
}

std::string Rustc::dependency_commands(const Request& request) const {
  std::string lines;
  for (const CrateSource& crate : request.program.dependencies) {
    lines += command_line(invocation_for(crate, request, {}));
  }
  return lines;
}

Invocation Rustc::invocation_for(const CrateSource& crate, const Request& request,
                                 const std::filesystem::path& folder) const {
  std::vector<std::string> arguments = {program_, crate.file, "--error-format=json",
                                        "--edition=" + edition_name(crate.edition)};
  // A flag would overrule the crate's own attribute, or clash with it.
  if (!contains(crate.text, "#![crate_name")) {
    arguments.push_back("--crate-name=" + crate.name);
  } else if (&crate != &request.program.root) {
    arguments.insert(arguments.end(), {"-o", fmt::format("lib{}.rlib", crate.name)});
  }
  if (crate.is_library || &crate != &request.program.root)
    arguments.emplace_back("--crate-type=rlib");
  // A test of rustc's may expect an error of `deny(warnings)`, which the flag would silence.
  const bool denies_warnings = crate.is_feature_gated && contains(crate.text, "warnings");
  if (!request.wants_stderr && !denies_warnings) arguments.emplace_back("-Awarnings");
  arguments.insert(arguments.end(),
                   {"-Aarithmetic_overflow", "-Aunconditional_panic", "-Ccodegen-units=1"});
  if (request.needs_feature() && !crate.is_feature_gated) {
    arguments.emplace_back("-Zcrate-attr=feature(default_field_values)");
    if (!models_overrides_lint(request.spec))
      arguments.push_back(fmt::format("-A{}", kOverridesLint));
  }
  if (may_test_cfg(crate, request.program)) {
    for (const std::string& name : crate.cfg)
      arguments.push_back("--cfg=" + (crate.package ? name : replace_all(name, "-", "_")));
  }
  if (!request.program.dependencies.empty()) arguments.emplace_back("-L.");
  for (const CrateSource& earlier : request.program.dependencies) {
    if (&earlier == &crate) break;
    if (!earlier.in_extern_prelude) continue;
    arguments.push_back(fmt::format("--extern={0}=lib{0}.rlib", earlier.name));
  }
  const std::vector<std::string>& flags = profile().flags;
  arguments.insert(arguments.end(), flags.begin(), flags.end());
  const bool is_unstable =
      request.needs_feature() || crate.is_feature_gated ||
      contains(text_for_tool(crate), "#![feature") ||
      std::ranges::any_of(flags, [](const std::string& flag) { return flag.starts_with("-Z"); });
  Environment environment = profile().environment;
  environment.insert(
      {{"RUSTC_BOOTSTRAP", is_unstable ? "1" : "-1"}, {"RUSTC_ICE", "0"}, {"RUST_BACKTRACE", "0"}});
  return {std::move(arguments), folder, std::move(environment)};
}

Observation Rustc::build_dependencies(const Request& request, const ScratchFolder& folder,
                                      const Bounds& bounds, bool is_batch) const {
  write_crate(folder, request.program.root, text_for_tool(request.program.root));
  const std::span<const CrateSource> dependencies = request.program.dependencies;
  for (std::size_t i = 0; i < dependencies.size(); ++i) {
    write_crate(folder, dependencies[i], text_for_tool(dependencies[i]));
    Invocation library = invocation_for(dependencies[i], request, folder.path());
    Observation built =
        is_batch ? share_library(std::move(library), dependencies.first(i + 1), request, bounds)
                 : compile_crate(std::move(library), request, bounds);
    if (built.kind != Observation::Kind::kAccepted) return built;
  }
  return {};
}

Observation Rustc::compile(const Request& request, const ScratchFolder& folder,
                           const Bounds& bounds, bool is_batch) const {
  Observation built = build_dependencies(request, folder, bounds, is_batch);
  if (built.kind != Observation::Kind::kAccepted) return built;
  Invocation root = invocation_for(request.program.root, request, folder.path());
  add_action(root, request.action);
  if (request.action != Request::Action::kCheck && !shared_library_folder(bounds).empty()) {
    root.arguments.emplace_back("-Cprefer-dynamic");
  }
  Observation compiled = compile_crate(std::move(root), request, bounds);
  const bool owes_file = compiled.kind == Observation::Kind::kAccepted && request.is_valid &&
                         request.action != Request::Action::kCheck;
  if (std::error_code ignored;
      owes_file && !std::filesystem::exists(folder.path() / kExecutable, ignored)) {
    return {.kind = Observation::Kind::kCrashed,
            .log = "the compiler exited with code 0, but wrote no program"};
  }
  return compiled;
}

// A lint's level may be set in the source, so the only sure way to keep lints from deciding is to
// compile again with those that fired forced down. `--cap-lints` would silence the one that counts.
Observation Rustc::compile_crate(Invocation invocation, const Request& request,
                                 const Bounds& bounds) const {
  constexpr int kAttempts = 8;
  std::vector<ObservedError> lints;
  for (int attempt = 1;; ++attempt) {
    Completion completion = run_process(invocation, bounds);
    RustcMessages messages = read_rustc_messages(completion.err);
    if (!request.wants_stderr) messages.rendered.clear();
    if (completion.exited_with(0)) {
      return belied_success(completion.err + '\n' + completion.out, "the compiler")
          .value_or(Observation{.compiler_stderr = std::move(messages.rendered)});
    }
    if (messages.has_crashed || !completion.exited_with(1)) {
      completion.err = std::move(messages.other_text);
      return crash_or_timeout(completion, "the compiler");
    }
    if (attempt == kAttempts ||
        !defuse_lints(messages.errors, request.spec, invocation.arguments)) {
      return {.kind = Observation::Kind::kRejected,
              .errors = std::move(messages.errors),
              .log = std::move(messages.other_text),
              .compiler_stderr = std::move(messages.rendered),
              .lints = std::move(lints)};
    }
    std::ranges::copy_if(messages.errors, std::back_inserter(lints), is_foreign_lint);
  }
}

Observation Rustc::execute(const ScratchFolder& folder, Environment environment,
                           const Bounds& bounds, bool wants_stderr) const {
  const std::filesystem::path executable = folder.path() / kExecutable;
  environment["RUST_BACKTRACE"] = "0";
  if (const std::filesystem::path& libraries = shared_library_folder(bounds); !libraries.empty()) {
    const std::optional<std::string> inherited = environment_variable("LD_LIBRARY_PATH");
    environment["LD_LIBRARY_PATH"] = libraries.string() + (inherited ? ":" + *inherited : "");
  }
  return run_compiled({{executable}, folder.path(), std::move(environment)}, bounds, wants_stderr);
}

const std::filesystem::path& Rustc::shared_library_folder(const Bounds& bounds) const {
  const std::lock_guard lock(mutex_);
  if (!shared_library_folder_) {
    Invocation question{{program_, "--print=target-libdir"}, {}, profile().environment};
    std::ranges::copy(profile().flags, std::back_inserter(question.arguments));
    question.environment.emplace("RUSTC_BOOTSTRAP", "1");
    // Flags such as `-Cpanic=abort` and `-Clto` do not go with the shared library.
    const bool is_static = std::ranges::any_of(profile().flags, [](const std::string& flag) {
      return contains(flag, "panic") || contains(flag, "lto") || contains(flag, "crt-static");
    });
    const std::string folder = is_static ? "" : ask_tool(std::move(question), bounds).value_or("");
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

Profile describe_rustc(const std::filesystem::path& program, const Bounds& bounds,
                       const Selector& selector) {
  Profile profile = describe_tool(program, selector, {"-vV", true, true}, bounds);
  profile.record.family = "rustc";
  profile.batching = Batching::kAsModules;
  return profile;
}

std::unique_ptr<Implementation> open_rustc(const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path program = locate_rustc(selector, selector.base_name(), bounds);
  Profile profile = describe_rustc(program, bounds, selector);
  profile.record.specs = {"rfc3681", "rustc-quirks"};
  profile.has_quirks = true;
  profile.has_feature = !lacks_feature(Rustc(program, profile), bounds);
  return std::make_unique<Rustc>(program, std::move(profile));
}

}  // namespace fieldspec
