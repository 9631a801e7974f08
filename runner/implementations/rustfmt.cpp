// rustfmt: it must parse a valid program, and what it writes must be tidy and mean the same.
#include <algorithm>

#include "runner/implementations/editors.h"
#include "runner/implementations/error_pattern.h"
#include "runner/implementations/identity.h"
#include "runner/implementations/rewriter.h"
#include "runner/system/files.h"

namespace fieldspec {
namespace {

constexpr const char* kRustfmtHint = "`rustup component add rustfmt` gets it";

class Rustfmt : public Implementation {
 public:
  Rustfmt(std::filesystem::path program, Profile profile)
      : Implementation(std::move(profile)), program_(std::move(program)) {}

  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    const CrateSource& root = request.program.root;
    const ScratchFolder folder;
    write_crate(folder, root, root.text);
    // An empty one, so that no rustfmt.toml of the user's has a say.
    folder.write("rustfmt.toml", "");
    const Completion completion = run_process(invocation(root, folder.path()), bounds);
    if (completion.exited_with(0)) return read_rewritten(folder, root);
    const bool has_crashed = completion.err.find("panicked at") != std::string::npos ||
                             completion.err.find("error[internal]") != std::string::npos;
    if (has_crashed || !completion.exited_with(1)) return crash_or_timeout(completion, "rustfmt");
    Observation observed{.kind = Observation::Kind::kRejected,
                         .errors = find_errors(completion.err, patterns_)};
    if (observed.errors.empty()) observed.log = completion.err;
    return observed;
  }

  [[nodiscard]] std::string direct_command(const Request& request) const override {
    return "touch rustfmt.toml\n" + command_line(invocation(request.program.root, {}));
  }

 private:
  [[nodiscard]] Invocation invocation(const CrateSource& root,
                                      const std::filesystem::path& folder) const {
    Invocation invocation{{program_, "--edition", edition_name(root.edition), "--color", "never",
                           "--config-path", "rustfmt.toml", root.file},
                          folder,
                          profile().environment};
    std::ranges::copy(profile().flags, std::back_inserter(invocation.arguments));
    invocation.environment.emplace("RUSTC_ICE", "0");
    return invocation;
  }

  std::filesystem::path program_;
  std::vector<ErrorPattern> patterns_ = {
      ErrorPattern("error{any}: {message}\n{any}--> {file}:{line}:{column}")};
};

}  // namespace

std::unique_ptr<Implementation> open_rustfmt(const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path program = locate_tool(selector, "rustfmt", kRustfmtHint, bounds);
  Profile profile = require_tool(program, selector, {}, kRustfmtHint, bounds);
  profile.record.family = "rustfmt";
  profile.record.depth = Depth::kParse;
  profile.record.specs = {"rfc3681"};
  profile.has_switch = false;
  profile.has_codes = false;
  profile.role = Role::kRewriter;
  profile.formats = true;
  return std::make_unique<Rustfmt>(program, std::move(profile));
}

}  // namespace fieldspec
