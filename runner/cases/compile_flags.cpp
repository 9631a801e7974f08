#include "runner/cases/compile_flags.h"

#include <fmt/format.h>

#include <algorithm>

#include "reports/text.h"

namespace fieldspec {
namespace {

struct CompileFlag {
  std::string_view name;
  std::string_view value;
};

// `-Zfoo`, `-Z foo`, `--cfg=foo` and `--cfg foo`.
std::vector<CompileFlag> split_flags(std::string_view text) {
  std::vector<CompileFlag> flags;
  const std::vector<std::string_view> words = split_words(text);
  for (auto word = words.begin(); word != words.end(); ++word) {
    const bool is_long = word->starts_with("--");
    const std::string_view name = word->substr(0, is_long ? word->find('=') : 2);
    std::string_view value = word->substr(std::min(name.size() + (is_long ? 1 : 0), word->size()));
    const bool takes_value = !has_word("-O -g -v --test --verbose", name);
    if (takes_value && value.empty() && std::next(word) != words.end()) value = *++word;
    flags.push_back({name, value});
  }
  return flags;
}

// Flags that choose only how rustc words its errors, which warnings it gives, or how it works.
bool is_cosmetic(const CompileFlag& flag) {
  const std::string value = replace_all(flag.value, "_", "-");
  const std::string option = value.substr(0, value.find('='));
  if (has_word("-A -W --allow --warn --force-warn", flag.name)) {
    return value != "overflowing-literals";
  }
  if (flag.name == "-Z") {
    return has_word(
        "deduplicate-diagnostics eagerly-emit-delayed-bugs macro-backtrace print-type-sizes "
        "teach threads track-diagnostics trim-diagnostic-paths ui-testing unstable-options "
        "validate-mir verbose-internals verify-llvm-ir write-long-types-to-disk",
        option);
  }
  if (flag.name == "-C") {
    return has_word("codegen-units debuginfo prefer-dynamic strip symbol-mangling-version",
                    option) ||
           has_word(
               "opt-level=0 panic=unwind overflow-checks overflow-checks=on overflow-checks=yes "
               "debug-assertions debug-assertions=on debug-assertions=yes",
               value);
  }
  if (flag.name == "--emit") return value == "link";
  return has_word("-g -v --verbose --check-cfg --color --diagnostic-width --error-format --json",
                  flag.name);
}

bool is_optimisation(const CompileFlag& flag) {
  return flag.name == "-O" || (flag.name == "-C" && flag.value.starts_with("opt-level"));
}

bool apply_flag(const CompileFlag& flag, const Directive& directive, CrateSource& crate,
                FlagEffects& effects) {
  const auto [name, value] = flag;
  if (name == "--edition") {
    crate.edition = read_edition(directive, value);
  } else if (name == "--crate-type" && has_word("bin lib rlib", value)) {
    crate.is_library = value != "bin";
  } else if (name == "--cfg" && !contains(value, "=")) {
    crate.cfg.emplace_back(value);
  } else if (name == "--extern" && !contains(value, "=") && !contains(value, ":")) {
    effects.externs.emplace_back(value);
  } else if (name == "-Z" && value == "crate-attr=feature(default_field_values)") {
    crate.is_feature_gated = false;
  } else if (has_word("-D -F --deny --forbid", name)) {
    effects.denied_lints.push_back(replace_all(value, "-", "_"));
  } else if (is_cosmetic(flag)) {
    return true;
  } else if (is_optimisation(flag)) {
    effects.is_optimised = true;
  } else {
    return false;
  }
  return true;
}

}  // namespace

bool apply_flags(const Directive& directive, CrateSource& crate, FlagEffects& effects) {
  bool is_honoured = true;
  for (const CompileFlag& flag : split_flags(directive.value)) {
    is_honoured = apply_flag(flag, directive, crate, effects) && is_honoured;
  }
  return is_honoured;
}

// Of a range such as `2018..2024`, compiletest takes the first. `future` starts as a copy of the
// newest edition.
Edition read_edition(const Directive& directive, std::string_view value) {
  const std::string_view first = trim(value.substr(0, value.find("..")));
  const std::optional<Edition> edition = first == "future" ? Edition::k2024 : parse_edition(first);
  if (!edition) {
    directive.refuse(value, fmt::format("unknown edition `{}`; the editions are 2015, 2018, 2021 "
                                        "and 2024",
                                        value));
  }
  return *edition;
}

std::string_view crate_attribute(std::string_view text, std::string_view name) {
  if (!contains(text, name)) return "";
  for (const std::string_view line : split_lines(text)) {
    if (!trim(line).starts_with("#![")) continue;
    const std::vector<std::string_view> words = split_words(line, "#![]=\" \t");
    if (words.size() >= 2 && words[0] == name) return words[1];
  }
  return "";
}

}  // namespace fieldspec
