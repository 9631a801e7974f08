// rustfmt: it must parse a valid program, and what it writes must mean the same.
#include <fmt/core.h>

#include "runner/implementations/editors.h"
#include "runner/implementations/error_pattern.h"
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
    const std::filesystem::path file = folder.write(root.file, root.text);
    // An empty one, so that no rustfmt.toml of the user's has a say.
    const std::filesystem::path settings = folder.write("rustfmt.toml", "");
    const Completion completion =
        run_process({{program_, "--edition", edition_name(root.edition), "--color", "never",
                      "--config-path", settings, root.file},
                     folder.path(),
                     {{"RUSTC_ICE", "0"}}},
                    bounds);
    if (completion.exited_with(0)) return {.rewritten = read_file(file)};
    const bool has_crashed = completion.err.find("panicked at") != std::string::npos ||
                             completion.err.find("error[internal]") != std::string::npos;
    if (has_crashed || !completion.exited_with(1)) return mishap(completion, "rustfmt");
    Observation observed{.kind = Observation::Kind::kRejected,
                         .errors = find_errors(completion.err, patterns_)};
    for (ObservedError& error : observed.errors) error.file = root.file;
    if (observed.errors.empty()) observed.log = completion.err;
    return observed;
  }

 private:
  std::filesystem::path program_;
  std::vector<ErrorPattern> patterns_ = {
      ErrorPattern("error{any}: {message}\n{any}--> {file}:{line}:{column}")};
};

}  // namespace

std::unique_ptr<Implementation> open_rustfmt(const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path program = locate_tool(selector, "rustfmt", kRustfmtHint, bounds);
  const std::string banner = require_banner(program, kRustfmtHint, bounds);
  return std::make_unique<Rustfmt>(program, Profile{.record = {.family = "rustfmt",
                                                               .version = short_version(banner),
                                                               .banner = banner,
                                                               .depth = Depth::kParse,
                                                               .specs = {"rfc3681"}},
                                                    .identity = banner + fingerprint(program),
                                                    .has_switch = false,
                                                    .has_codes = false});
}

}  // namespace fieldspec
