// `clippy --fix`: no automatic fix may change what a program means. Each lint's fixes are applied
// by themselves, so that a failure names its lint.
#include <functional>
#include <set>
#include <utility>

#include "runner/implementations/identity.h"
#include "runner/implementations/rewriter.h"
#include "runner/implementations/rustc_errors.h"
#include "runner/implementations/rustc_tools.h"

namespace fieldspec {
namespace {

constexpr const char* kClippyHint = "`rustup component add clippy` gets it";
constexpr int kFixRounds = 4;  // As many as cargo allows.

class ClippyFix : public RustcTool {
 public:
  using RustcTool::RustcTool;

  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    const ScratchFolder folder;
    // An empty one, so that no clippy.toml of the user's has a say.
    folder.write("clippy.toml", "");
    Observation observed = build_dependencies(request, folder, bounds, false);
    if (observed.kind != Observation::Kind::kAccepted) return observed;
    CrateSource root = request.program.root;
    root.text = text_for_tool(root);
    const auto linter = [&](bool has_all_groups) -> Linter {
      return [&, has_all_groups](const CrateSource& crate) {
        write_crate(folder, crate, crate.text);
        return run_process(linting(request, folder.path(), has_all_groups), bounds);
      };
    };
    Completion first = linter(true)(root);
    if (!first.exited_with(0)) return failed_compilation(std::move(first), "clippy");
    if (const auto crash = belied_success(first.err, "clippy")) return *crash;
    const std::set<std::string> lints = lints_with_fixes(first.err);
    for (const std::string& lint : lints) {
      const Fixed fixed = fix(root, first, linter(true), lint);
      if (fixed.failure) return *fixed.failure;
      if (!fixed.lints.empty())
        observed.rewrites.push_back(rewrite_between(lint, root, fixed.crate));
    }
    if (lints.empty()) return observed;
    // One lint's fix may give another something to do, which only a run of them together shows.
    Fixed together = fix(root, linter(false)(root), linter(false), "");
    if (together.failure) return *together.failure;
    std::erase_if(together.lints, [&](const std::string& lint) { return lints.contains(lint); });
    if (!together.lints.empty())
      observed.rewrites.push_back(rewrite_between(*together.lints.begin(), root, together.crate));
    return observed;
  }

  [[nodiscard]] std::string direct_command(const Request& request) const override {
    return dependency_commands(request) +
           "# Prints each fix that `cargo clippy --fix` would apply.\n" +
           command_line(linting(request, {}, true));
  }

 private:
  using Linter = std::function<Completion(const CrateSource&)>;

  struct Fixed {
    CrateSource crate;
    std::set<std::string> lints = {};  // Those whose fixes it has.
    std::optional<Observation> failure = {};
  };

  // As cargo does: fixes that overlap wait for a later round, and all are taken back if the crate
  // no longer compiles. `linted` is of the original. An empty `lint` stands for all.
  static Fixed fix(const CrateSource& original, Completion linted, const Linter& linter,
                   std::string_view lint) {
    Fixed fixed{original};
    for (int round = 0; round < kFixRounds; ++round) {
      std::set<std::string> applied = apply_suggestions(linted.err, lint, fixed.crate);
      if (applied.empty()) break;
      fixed.lints.merge(applied);
      linted = linter(fixed.crate);
      if (linted.exited_with(0)) continue;
      const Observation failure = failed_compilation(std::move(linted), "clippy");
      if (failure.kind == Observation::Kind::kRejected) return {original};
      return {.crate = original, .failure = failure};
    }
    return fixed;
  }

  // The group `cargo` is about manifests. The entry's own flags come last, so they can allow a
  // lint.
  [[nodiscard]] Invocation linting(const Request& request, const std::filesystem::path& folder,
                                   bool has_all_groups) const {
    Invocation invocation = invocation_for(request.program.root, request, folder);
    std::vector<std::string>& words = invocation.arguments;
    std::erase(words, "-Awarnings");
    if (has_all_groups) {
      words.insert(words.begin() + 2, {"-Wclippy::all", "-Wclippy::pedantic", "-Wclippy::nursery",
                                       "-Wclippy::restriction"});
    }
    words.insert(words.begin() + 2, {"--emit=metadata", "--cap-lints=warn"});
    // Clippy reads these, and inside a cargo command they are those of another crate. A report for
    // an empty folder has no need of them.
    if (!folder.empty()) {
      invocation.environment.insert({{"CLIPPY_ARGS", ""},
                                     {"CLIPPY_CONF_DIR", folder},
                                     {"CARGO_MANIFEST_DIR", folder},
                                     {"CARGO_PKG_RUST_VERSION", ""}});
    }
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
  profile.role = Role::kRewriter;
  profile.is_valid_only = true;
  return std::make_unique<ClippyFix>(
      program, as_rustc_tool(std::move(profile), "clippy-fix", Depth::kCheck));
}

}  // namespace fieldspec
