// What the adapters share: finding a tool, telling its version, and reading how it ended.
#include "runner/implementations/tool.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <csignal>

#include "reports/text.h"
#include "runner/system/digest.h"
#include "runner/system/files.h"
#include "runner/system/locations.h"

namespace fieldspec {
namespace {

constexpr int kSignalBase = 128;
constexpr std::string_view kDigits = "0123456789";

bool is_rustup_proxy(const std::filesystem::path& program) {
  std::error_code ignored;
  return std::filesystem::equivalent(program, program.parent_path() / "rustup", ignored);
}

std::filesystem::path through_rustup(const Selector& selector, const std::string& tool,
                                     std::string_view hint, const Bounds& bounds) {
  std::vector<std::string> arguments = {"which", tool};
  if (selector.toolchain) arguments.push_back("--toolchain=" + *selector.toolchain);
  if (const auto path = ask_rustup(arguments, bounds)) return trim(*path);
  if (!selector.toolchain) throw MissingError(fmt::format("rustup has no {}; {}", tool, hint));
  throw MissingError(fmt::format(
      "rustup has no toolchain `{0}` with {1}; `rustup toolchain install {0}{2}` gets it",
      *selector.toolchain, tool,
      has_word("rustc rustdoc", tool) ? "" : " --component " + replace_all(tool, "-driver", "")));
}

}  // namespace

Selector Selector::parse(std::string_view text) {
  const std::size_t equals = text.find('=');
  Selector selector{std::string(text.substr(0, equals))};
  if (selector.name.find('/') != std::string::npos) return {"rustc", std::string(text)};
  if (equals != std::string_view::npos) {
    selector.program = text.substr(equals + 1);
  } else if (const std::size_t plus = text.find('+'); plus != std::string_view::npos) {
    selector.toolchain = text.substr(plus + 1);
  }
  if (selector.name.empty() || selector.program == "" || selector.toolchain == "") {
    throw RunnerError(fmt::format("`--impl {}` is not NAME, NAME+TOOLCHAIN or NAME=PROGRAM", text));
  }
  return selector;
}

std::filesystem::path locate_tool(const Selector& selector, std::string_view usual,
                                  std::string_view hint, const Bounds& bounds) {
  if (selector.toolchain) return through_rustup(selector, std::string(usual), hint, bounds);
  const std::optional<std::filesystem::path> program =
      find_program(selector.program.value_or(std::string(usual)));
  if (!program && selector.program) {
    throw MissingError(fmt::format("{} is not a program that can be run", *selector.program));
  }
  if (!program) throw MissingError(fmt::format("{} was not found; {}", usual, hint));
  if (!is_rustup_proxy(*program)) return *program;
  return through_rustup(selector, program->filename(), hint, bounds);
}

std::optional<std::string> ask_rustup(std::vector<std::string> arguments, const Bounds& bounds) {
  const std::optional<std::filesystem::path> rustup = find_program("rustup");
  if (!rustup) return std::nullopt;
  arguments.insert(arguments.begin(), rustup->string());
  // It runs in the user's folder, whose rust-toolchain.toml may choose the toolchain.
  Completion completion = run_process(
      {.arguments = std::move(arguments), .environment = {{"RUSTUP_AUTO_INSTALL", "0"}}},
      {.stop = bounds.stop});
  return completion.exited_with(0) ? std::optional(std::move(completion.out)) : std::nullopt;
}

Environment toolchain_environment(const Selector& selector, const Bounds& bounds) {
  Environment environment = {{"RUSTUP_AUTO_INSTALL", "0"}};
  const std::optional<std::filesystem::path> rustup = find_program("rustup");
  if (selector.toolchain) environment["RUSTUP_TOOLCHAIN"] = *selector.toolchain;
  if (selector.toolchain || !rustup || environment_variable("RUSTUP_TOOLCHAIN")) return environment;
  // "stable-x86_64-unknown-linux-gnu (default)", or else "toolchain 'NAME' is not installed". Such
  // a one is named too, so that a proxy fails and does not fall back on the default.
  const Completion answer =
      run_process({{*rustup, "show", "active-toolchain"}, {}, environment}, {.stop = bounds.stop});
  const std::vector<std::string_view> quoted = split_words(answer.err, "'");
  const std::string_view line = std::string_view(answer.out).substr(0, answer.out.find('\n'));
  if (answer.exited_with(0) && !line.empty() && !line.ends_with("(default)")) {
    environment["RUSTUP_TOOLCHAIN"] = line.substr(0, line.find(" ("));
  } else if (quoted.size() > 2 && quoted[2].starts_with(" is not installed")) {
    environment["RUSTUP_TOOLCHAIN"] = quoted[1];
  }
  return environment;
}

std::optional<std::string> ask_tool(Invocation invocation, const Bounds& bounds) {
  const ScratchFolder scratch;
  invocation.folder = scratch.path();
  const Completion completion = run_process(invocation, bounds);
  if (!completion.exited_with(0)) return std::nullopt;
  return std::string(trim(trim(completion.out).empty() ? completion.err : completion.out));
}

std::string short_version(std::string_view banner) {
  for (std::string_view word : split_words(banner, " \t\r\n(")) {
    if (word.starts_with('v')) word.remove_prefix(1);
    const std::size_t dot = word.find_first_not_of(kDigits);
    if (dot == 0 || dot == std::string_view::npos || word[dot] != '.') continue;
    const std::string_view version = word.substr(0, word.find_first_not_of(kDigits, dot + 1));
    if (!version.ends_with('.')) return std::string(version);
  }
  return "unknown";
}

std::string version_in(std::string_view answer, const Selector& selector) {
  if (!selector.version_pattern) return short_version(answer.substr(0, answer.find('\n')));
  if (const auto version = selector.version_pattern->find(answer)) return printable(*version);
  throw RunnerError(fmt::format("the `version_pattern` of {} does not match what it prints: {}",
                                selector.name, answer.substr(0, answer.find('\n'))));
}

std::string digest_of(std::span<const CrateSource> crates) {
  Digest digest;
  for (const CrateSource& crate : crates) {
    digest.add(crate.file).add(crate.text).add(crate.name);
    digest.add(fmt::format("{} {} {} {} {}", edition_name(crate.edition), crate.is_library,
                           crate.in_extern_prelude, crate.is_feature_gated,
                           fmt::join(crate.cfg, " ")));
    for (const ModuleFile& module : crate.modules) digest.add(module.path).add(module.text);
  }
  return digest.hex();
}

std::filesystem::path write_crate(const ScratchFolder& folder, const CrateSource& crate,
                                  std::string_view text, const std::filesystem::path& below) {
  const std::filesystem::path root = below / crate.file;
  for (const ModuleFile& module : crate.modules) {
    folder.write(root.parent_path() / module.path, module.text);
  }
  return folder.write(root, text);
}

std::string text_for_tool(const CrateSource& crate) {
  return crate.is_feature_gated ? crate.text : without_feature_attribute(crate.text);
}

std::string command_line(const Invocation& invocation) {
  std::string line;
  for (const auto& [name, value] : invocation.environment) {
    if (has_word("RUSTC_ICE RUST_BACKTRACE RUSTUP_AUTO_INSTALL", name)) continue;
    line += fmt::format("{}={} ", name, shell_quote(value));
  }
  const std::filesystem::path program = invocation.arguments.front();
  line += shell_quote(program.is_absolute() ? program.filename().string() : program.string());
  for (const std::string& word : std::span(invocation.arguments).subspan(1)) {
    if (word != "--error-format=json") line += ' ' + shell_quote(word);
  }
  return line + '\n';
}

Observation crash_or_timeout(const Completion& completion, std::string_view what) {
  const bool is_late = completion.end == Completion::End::kTimedOut;
  return {.kind = is_late ? Observation::Kind::kTimedOut : Observation::Kind::kCrashed,
          .log = fmt::format("{} {}\n{}", what, completion.describe(), completion.err)};
}

Observation run_compiled(const Invocation& invocation, const Bounds& bounds, bool wants_stderr) {
  Completion completion;
  try {
    completion = run_process(invocation, bounds);
  } catch (const RunnerError& error) {
    return {.kind = Observation::Kind::kCrashed, .log = error.what()};
  }
  const bool is_signalled = completion.end == Completion::End::kSignalled;
  // A program does not kill itself so: that is the system's doing, or a person's.
  const bool was_killed =
      is_signalled && (completion.code == SIGKILL || completion.code == SIGTERM);
  if (was_killed || (!is_signalled && completion.end != Completion::End::kExited)) {
    return crash_or_timeout(completion, "the compiled program");
  }
  return {.output = std::move(completion.out),
          .exit_code = completion.code + (is_signalled ? kSignalBase : 0),
          .program_stderr = wants_stderr ? std::move(completion.err) : ""};
}

std::string without_feature_attribute(std::string_view text) {
  constexpr std::string_view kFeature = "default_field_values";
  std::string result(text);
  for (std::size_t at = text.find(kFeature); at != std::string_view::npos;
       at = text.find(kFeature, at + 1)) {
    const std::size_t start = text.rfind("#![", at);
    const std::size_t end = text.find(']', start);
    if (end == std::string_view::npos || end < at) continue;
    const auto words = split_words(text.substr(start, end - start), "#![(), \t\r\n");
    const bool is_in_string = start > 0 && text[start - 1] == '"';
    if (words.front() != "feature" || is_in_string) continue;
    const std::size_t next = text.find_first_not_of(" \t\r\n", at + kFeature.size());
    const std::size_t first = words.size() == 2 ? start : at;
    const std::size_t last = words.size() == 2 ? end + 1 : next + (text[next] == ',' ? 1 : 0);
    for (std::size_t i = first; i < last; ++i) result[i] = text[i] == '\n' ? '\n' : ' ';
  }
  return result;
}

std::string without_comment_lines(std::string_view text) {
  std::string code;
  for (const std::string_view line : split_lines(text)) {
    if (!trim(line).starts_with("//")) code.append(line).append("\n");
  }
  return code;
}

bool tests_own_cfg(const CrateSource& crate) {
  std::string code = without_comment_lines(crate.text);
  for (const ModuleFile& module : crate.modules) code += module.text;
  const auto has = [&](const std::string& word) { return contains(code, word); };
  return has("cfg") && (crate.package || std::ranges::any_of(crate.cfg, has));
}

std::string without_thread_ids(std::string_view text) {
  static const Regex kThread = Regex::compile(R"((thread '[^']*') \(\d+\) )").value();
  return kThread.replace_all(text, "$1 ($$TID) ");
}

std::string edition_name(Edition edition) { return std::to_string(static_cast<int>(edition)); }

}  // namespace fieldspec
