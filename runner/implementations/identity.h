// Telling one build of a tool from another. The cache is used only for a tool whose every file is
// known: a wrapper may start any compiler, and stays the same when that one is rebuilt.
#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "runner/implementations/tool.h"

namespace fieldspec {

struct ToolKind {
  std::string_view version_flag = "--version";
  bool has_sysroot = false;  // Whether it takes `--print=target-libdir`, and builds against that.
  bool is_linking = false;
};

// Asks a tool of a Rust toolchain about itself. The profile gets its version, its identity or the
// reason why it has none, and the selector's flags and variables. Throws RunnerError.
Profile describe_tool(const std::filesystem::path& program, const Selector& selector,
                      const ToolKind& kind, const Bounds& bounds);

// The same for a tool that is of no use unless it answers. Throws MissingError with the hint.
Profile require_tool(const std::filesystem::path& program, const Selector& selector,
                     const ToolKind& kind, std::string_view hint, const Bounds& bounds);

// Makes the files, and those below the folders, part of what the tool is. Throws RunnerError if one
// does not exist.
void add_tool_files(Profile& profile, std::span<const std::filesystem::path> paths);

// The same for two profiles only if they are of one build of a tool, on whichever machine.
std::string build_digest(const Profile& profile);

}  // namespace fieldspec
