// `clippy --fix`: no automatic fix may change what a program means. Each lint's fixes are applied
// by themselves, so that a failure names its lint.
#include "runner/implementations/identity.h"
#include "runner/implementations/rustc_errors.h"
#include "runner/implementations/rustc_tools.h"

namespace fieldspec {
namespace {

constexpr const char* kClippyHint = "`rustup component add clippy` gets it";

class ClippyFix : public RustcTool {
 public:
  using RustcTool::RustcTool;

  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    const ScratchFolder folder;
    // An empty one, so that no clippy.toml of the user's has a say.
    folder.write("clippy.toml", "");
    Observation built = build_dependencies(request, folder, bounds, false);
    if (built.kind != Observation::Kind::kAccepted) return built;
    Completion completion = run_process(linting(request, folder.path()), bounds);
    if (!completion.exited_with(0)) return failed_compilation(std::move(completion), "clippy");
    const CrateSource& root = request.program.root;
    return {.rewrites = apply_suggestions(completion.err, root.file, text_for_tool(root))};
  }

  [[nodiscard]] std::string direct_command(const Request& request) const override {
    return dependency_commands(request) +
           "# Prints each fix that `cargo clippy --fix` would apply.\n" +
           command_line(linting(request, {}));
  }

 private:
  // The group `cargo` is about manifests. The entry's own flags come last, so they can allow a
  // lint.
  [[nodiscard]] Invocation linting(const Request& request,
                                   const std::filesystem::path& folder) const {
    Invocation invocation = invocation_for(request.program.root, request, folder);
    std::vector<std::string>& words = invocation.arguments;
    std::erase(words, "-Awarnings");
    words.insert(words.begin() + 2,
                 {"--emit=metadata", "--cap-lints=warn", "-Wclippy::all", "-Wclippy::pedantic",
                  "-Wclippy::nursery", "-Wclippy::restriction"});
    return invocation;
  }
};

}  // namespace

std::unique_ptr<Implementation> open_clippy_fix(const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path program = locate_tool(selector, "clippy-driver", kClippyHint, bounds);
  Profile profile = require_tool(program, selector, {.has_sysroot = true}, kClippyHint, bounds);
  // "clippy 0.1.95" is that of Rust 1.95.
  static const Regex kRelease = Regex::compile(R"(^clippy 0\.(\d+\.\d+))").value();
  if (!selector.version_pattern) {
    profile.record.version = kRelease.find(profile.record.banner).value_or(profile.record.version);
  }
  return std::make_unique<ClippyFix>(
      program, as_rustc_tool(std::move(profile), "clippy-fix", Depth::kCheck));
}

}  // namespace fieldspec
