#include "runner/implementations/identity.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

#include "reports/text.h"
#include "runner/system/digest.h"
#include "runner/system/fingerprint.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

using Paths = std::vector<std::filesystem::path>;

constexpr std::string_view kCacheAdvice =
    "an entry in fieldspec.toml can list its files as `cache_inputs`";

bool is_elf(const std::filesystem::path& program) {
  std::string magic(4, '\0');
  std::ifstream(program, std::ios::binary).read(magic.data(), 4);
  return magic == "\177ELF";
}

bool is_driver(const std::filesystem::path& library) {
  return library.filename().string().starts_with("librustc_driver");
}

// With this variable the dynamic loader lists the libraries, as `name => path (address)`, and does
// not start the program. That is how ldd works.
Paths loaded_libraries(const std::filesystem::path& program, Environment environment,
                       const Bounds& bounds) {
  if (!is_elf(program)) return {};
  environment["LD_TRACE_LOADED_OBJECTS"] = "1";
  const std::string list =
      ask_tool({{program, "--version"}, {}, std::move(environment)}, bounds).value_or("");
  Paths libraries;
  for (const std::string_view line : split_lines(list)) {
    const std::size_t start = line.find('/');
    const std::size_t end = line.rfind(" (0x");
    if (start < end && end != std::string_view::npos) {
      libraries.emplace_back(line.substr(start, end - start));
    }
  }
  return libraries;
}

// Such as RUST_MIN_STACK. The adapters set the two that are left out.
std::string compiler_variables() {
  std::vector<std::string_view> entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    const std::string_view name = text.substr(0, text.find('='));
    const bool is_read = name.starts_with("RUSTC_") || name.starts_with("RUST_");
    if (is_read && !has_word("RUSTC_BOOTSTRAP RUST_BACKTRACE", name)) entries.push_back(text);
  }
  std::ranges::sort(entries);
  return fmt::format("{}", fmt::join(entries, "\n"));
}

std::string why_unidentified(const std::filesystem::path& program, bool has_driver,
                             const Selector& selector) {
  if (selector.cache_inputs) return "";
  if (!has_driver) {
    return fmt::format("{} is {}, so what it runs may change unseen; {}", display_path(program),
                       is_elf(program) ? "no program of a Rust toolchain" : "a script",
                       kCacheAdvice);
  }
  const auto names_file = [](const std::string& word) {
    return contains(word, "/") || word.starts_with('@') || contains(word, "linker");
  };
  const bool names_files = std::ranges::any_of(selector.flags, names_file) ||
                           std::ranges::any_of(selector.environment, [&](const auto& variable) {
                             return names_file(variable.second);
                           });
  return names_files ? fmt::format("its flags or variables name files; {}", kCacheAdvice) : "";
}

// `folder` is `<sysroot>/lib/rustlib/<target>/lib`. Beside it are the linker and any backends.
void add_sysroot(Profile& profile, const std::filesystem::path& folder, bool has_driver) {
  for (const std::filesystem::path& file : files_at(folder.parent_path())) {
    profile.identity += fingerprint(file);
    const std::string name = file.filename();
    if (has_word("libstd libcore liballoc", name.substr(0, name.find('-')))) {
      profile.build_files.push_back(file);
    }
  }
  if (has_driver) return;
  // This is the best guess at the compiler behind a wrapper.
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder / "../../..", ignored)) {
    if (is_driver(entry.path())) profile.build_files.push_back(entry.path());
  }
}

}  // namespace

Profile describe_tool(const std::filesystem::path& program, const Selector& selector,
                      const ToolKind& kind, const Bounds& bounds) {
  Profile profile{.flags = selector.flags, .environment = selector.environment};
  const Paths libraries = loaded_libraries(program, profile.environment, bounds);
  const bool has_driver = std::ranges::any_of(libraries, is_driver);
  if (!has_driver) profile.environment.merge(toolchain_environment(selector, bounds));
  const auto ask = [&](std::string_view question, std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {program, std::string(question)});
    Invocation invocation{std::move(arguments), {}, profile.environment};
    // A stable release refuses an entry's `-Z` flags without this.
    invocation.environment.emplace("RUSTC_BOOTSTRAP", "1");
    return ask_tool(std::move(invocation), bounds);
  };
  const auto note_failure = [&](std::string_view question) {
    profile.failed_probe = fmt::format("`{} {}` fails", display_path(program), question);
  };

  const std::optional<std::string> answer = ask(kind.version_flag, {});
  if (!answer) note_failure(kind.version_flag);
  profile.record.banner = answer ? answer->substr(0, answer->find('\n')) : "";
  profile.record.version = answer ? version_in(*answer, selector) : "unknown";
  profile.build_text = answer.value_or("") + selector.entry_digest;
  profile.identity = profile.build_text + compiler_variables();
  add_tool_files(profile, {&program, 1});
  for (const std::filesystem::path& library : libraries) {
    profile.identity += fingerprint(library);
    if (is_driver(library)) profile.build_files.push_back(library);
  }
  if (kind.has_sysroot && answer) {
    const std::filesystem::path folder = ask("--print=target-libdir", profile.flags).value_or("");
    if (folder.filename() == "lib" && contains(folder.native(), "/rustlib/")) {
      add_sysroot(profile, folder, has_driver);
    } else if (has_driver) {
      note_failure("--print=target-libdir");
    }
  }
  if (kind.is_linking) profile.identity += fingerprint(find_program("cc").value_or("cc"));
  add_tool_files(profile, selector.cache_inputs.value_or(Paths()));

  profile.unidentified = profile.failed_probe.empty()
                             ? why_unidentified(program, has_driver, selector)
                             : profile.failed_probe;
  if (!profile.unidentified.empty()) profile.identity.clear();
  return profile;
}

Profile require_tool(const std::filesystem::path& program, const Selector& selector,
                     const ToolKind& kind, std::string_view hint, const Bounds& bounds) {
  Profile profile = describe_tool(program, selector, kind, bounds);
  if (profile.failed_probe.empty()) return profile;
  throw MissingError(fmt::format("{}; {}", profile.failed_probe, hint));
}

void add_tool_files(Profile& profile, std::span<const std::filesystem::path> paths) {
  for (const std::filesystem::path& path : paths) {
    std::error_code ignored;
    if (!std::filesystem::exists(path, ignored)) {
      throw RunnerError(
          fmt::format("{} is to be a part of the tool, but does not exist", display_path(path)));
    }
    for (std::filesystem::path& file : files_at(path)) {
      if (profile.unidentified.empty()) profile.identity += file_identity(file);
      profile.build_files.push_back(std::move(file));
    }
  }
}

std::string build_digest(const Profile& profile) {
  return Digest().add(profile.build_text).add(content_digest(profile.build_files)).hex();
}

}  // namespace fieldspec
