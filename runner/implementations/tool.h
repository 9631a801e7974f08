// What the adapters share: finding a tool, telling its version, and reading how it ended.
#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "runner/implementations/implementation.h"
#include "runner/system/files.h"
#include "runner/system/regex.h"

namespace fieldspec {

// What `--impl` asks for: `rustc+nightly`, `rustc-1.85`, `rustc=/opt/bin/rustc`.
struct Selector {
  std::string name;
  std::optional<std::string> program = {};  // Exactly this is run.
  std::optional<std::string> toolchain = {};
  // What an entry of fieldspec.toml adds to the tool that it is based on.
  std::vector<std::string> flags = {};
  Environment environment = {};
  std::optional<std::vector<std::filesystem::path>> cache_inputs = {};
  std::optional<Regex> version_pattern = {};
  std::string entry_digest = {};

  static Selector parse(std::string_view text);
  [[nodiscard]] std::string base_name() const { return name.substr(0, name.find('+')); }
};

// The program that the selector names, or else the one called `usual`. In place of one of rustup's
// proxies, which is slow and may have nothing behind it, gives what it stands for. Throws
// MissingError with the hint.
std::filesystem::path locate_tool(const Selector& selector, std::string_view usual,
                                  std::string_view hint, const Bounds& bounds);

// What rustup prints. Absent if there is no rustup, or it fails.
std::optional<std::string> ask_rustup(std::vector<std::string> arguments, const Bounds& bounds);

// Tools run in a scratch folder, where rustup's proxies would not see the user's
// rust-toolchain.toml. These variables make them choose as they would in the working folder.
Environment toolchain_environment(const Selector& selector, const Bounds& bounds);

// The standard output of a tool that is asked about itself. Absent if it fails.
std::optional<std::string> ask_tool(Invocation invocation, const Bounds& bounds);

// "rustc 1.95.0 (…)" gives "1.95". With no such number, "unknown".
std::string short_version(std::string_view banner);

// The version that the selector's pattern finds, or else `short_version` of the first line.
std::string version_in(std::string_view answer, const Selector& selector);

std::string digest_of(std::span<const CrateSource> crates);

// Writes the crate's root with this text, and the files of its modules. Gives the root's path.
std::filesystem::path write_crate(const ScratchFolder& folder, const CrateSource& crate,
                                  std::string_view text, const std::filesystem::path& below = {});

// The crate's text as a tool is given it.
std::string text_for_tool(const CrateSource& crate);

// The invocation as a line for a shell. The program goes by its bare name.
std::string command_line(const Invocation& invocation);

// The observation of a process that gave no verdict.
Observation crash_or_timeout(const Completion& completion, std::string_view what);

// Runs what a compiler made. A signal counts as 128 plus its number, as in a shell.
Observation run_compiled(const Invocation& invocation, const Bounds& bounds,
                         bool wants_stderr = false);

// The crate's text without its own request for the feature, which adapters make for it. No line
// or column moves.
std::string without_feature_attribute(std::string_view text);

// The text without its lines of comment, which hold a case's prose and directives.
std::string without_comment_lines(std::string_view text);

// Whether the crate's meaning may depend on the `cfg` names that are set for it.
bool tests_own_cfg(const CrateSource& crate);

// As compiletest hides the number in "thread 'main' (1234) panicked".
std::string without_thread_ids(std::string_view text);

std::string edition_name(Edition edition);

}  // namespace fieldspec
