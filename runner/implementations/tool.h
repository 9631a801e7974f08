// What the adapters share: finding a tool, telling its version, and reading how it ended.
#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "runner/implementations/implementation.h"

namespace fieldspec {

// What `--impl` asks for: `rustc+nightly`, `rustc-1.85`, `rustc=/opt/bin/rustc`.
struct Selector {
  std::string name;
  std::optional<std::string> program = {};  // Exactly this is run.
  std::optional<std::string> toolchain = {};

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

// The standard output of a tool that is asked about itself. Absent if it fails.
std::optional<std::string> ask_tool(Invocation invocation, const Bounds& bounds);

// What `--version` prints. Throws MissingError with the hint if that fails.
std::string require_banner(const std::filesystem::path& program, std::string_view hint,
                           const Bounds& bounds);

// "rustc 1.95.0 (…)" gives "1.95". With no such number, "unknown".
std::string short_version(std::string_view banner);

// Changes when the file does.
std::string fingerprint(const std::filesystem::path& file);
std::string digest_of(std::span<const CrateSource> crates);

// A time-out or a crash, for a process that gave no verdict.
Observation mishap(const Completion& completion, std::string_view what);

// Runs what a compiler made. A signal counts as 128 plus its number, as in a shell.
Observation run_compiled(const Invocation& invocation, const Bounds& bounds);

// The crate's text without its own request for the feature, which adapters make for it. No line
// or column moves.
std::string without_feature_attribute(std::string_view text);

// The text without its lines of comment, which hold a case's prose and directives.
std::string without_comment_lines(std::string_view text);

// Whether the crate's meaning may depend on the `cfg` names that are set for it.
bool tests_own_cfg(const CrateSource& crate);

std::string edition_name(Edition edition);

}  // namespace fieldspec
