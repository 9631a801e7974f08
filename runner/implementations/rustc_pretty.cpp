// rustc's pretty-printer. Procedural macros and `cargo expand` show its text, so what it prints
// must mean what the source did.
#include <algorithm>

#include "reports/text.h"
#include "runner/implementations/identity.h"
#include "runner/implementations/rustc_errors.h"
#include "runner/implementations/rustc_tools.h"

namespace fieldspec {
namespace {

constexpr const char* kNormal = "-Zunpretty=normal";
constexpr const char* kExpanded = "-Zunpretty=expanded";

// What the library's macros and derives expand to, and no stable program may name.
constexpr std::string_view kInternals[] = {"::alloc::",
                                           "::core::panicking",
                                           "::core::intrinsics",
                                           "::rt::",
                                           "::io::_",
                                           "_finish(",
                                           "StructuralPartialEq",
                                           "TrivialClone",
                                           "AssertParamIs",
                                           "#[coverage",
                                           "super let ",
                                           "builtin #",
                                           "#[rustc_",
                                           "assert_fields_are_eq",
                                           "thread::local",
                                           "#[default]"};

// The expanded text as a program. Absent if it cannot be one: it names the library's internals, or
// the program has macros of its own, whose hygiene the text does not keep, or has a `cfg`, which
// expansion is meant to apply.
std::optional<std::string> read_back(std::string text, const Program& program) {
  const auto has_macros = [](const CrateSource& crate) {
    return contains(crate.text, "macro_rules");
  };
  if (has_macros(program.root) || contains(without_comment_lines(program.root.text), "cfg") ||
      std::ranges::any_of(program.dependencies, has_macros))
    return std::nullopt;
  const std::size_t prelude = text.find("#[prelude_import]\n");
  if (prelude != std::string::npos) text.erase(prelude, text.find(';', prelude) + 1 - prelude);
  for (const char* added : {"#![feature(prelude_import)]\n", "#![no_std]\n",
                            "#[macro_use]\nextern crate std;\n", "extern crate std;\n"}) {
    if (const std::size_t at = text.find(added); at != std::string::npos)
      text.erase(at, std::string_view(added).size());
  }
  text = replace_all(text, "::std::io::_print(", R"(::std::print!("{}", )");
  const auto is_named = [&](std::string_view internal) { return contains(text, internal); };
  if (std::ranges::any_of(kInternals, is_named)) return std::nullopt;
  return text;
}

class RustcPretty : public RustcTool {
 public:
  using RustcTool::RustcTool;

  [[nodiscard]] Observation observe(const Request& request, const Bounds& bounds) const override {
    const ScratchFolder folder;
    Observation observed = build_dependencies(request, folder, bounds, false);
    for (const char* mode : {kNormal, kExpanded}) {
      if (observed.kind != Observation::Kind::kAccepted) break;
      Completion completion = run_process(printing(request, mode, folder.path()), bounds);
      if (!completion.exited_with(0))
        return failed_compilation(std::move(completion), "the printer");
      if (const auto crash = belied_success(completion.err, "the printer")) return *crash;
      std::optional<std::string> text = std::move(completion.out);
      if (mode == kExpanded) text = read_back(std::move(*text), request.program);
      if (text) observed.rewrites.push_back({mode, std::move(*text)});
    }
    return observed;
  }

  [[nodiscard]] std::string direct_command(const Request& request) const override {
    return dependency_commands(request) + command_line(printing(request, kNormal, {})) +
           command_line(printing(request, kExpanded, {}));
  }

 private:
  [[nodiscard]] Invocation printing(const Request& request, const char* mode,
                                    const std::filesystem::path& folder) const {
    Invocation invocation = invocation_for(request.program.root, request, folder);
    invocation.arguments.insert(invocation.arguments.end(), {"--cap-lints=allow", mode});
    invocation.environment["RUSTC_BOOTSTRAP"] = "1";
    return invocation;
  }
};

}  // namespace

std::unique_ptr<Implementation> open_rustc_pretty(const Selector& selector, const Bounds& bounds) {
  const std::filesystem::path program = locate_rustc(selector, "rustc", bounds);
  Profile profile = describe_rustc(program, bounds, selector);
  profile.role = Role::kRewriter;
  profile.is_valid_only = true;
  return std::make_unique<RustcPretty>(
      program, as_rustc_tool(std::move(profile), "rustc-pretty", Depth::kParse));
}

}  // namespace fieldspec
