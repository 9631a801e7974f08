#include "runner/cases/output_checks.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "reports/summary.h"
#include "reports/text.h"
#include "runner/cases/saved_output.h"

namespace fieldspec {
namespace {

// Editors change line ends, and add or drop a last newline. compiletest saves a tab as `\t`.
std::string as_saved(std::string_view output, bool ignores_order) {
  const std::string text = replace_all(replace_all(output, "\r\n", "\n"), "\t", "\\t");
  std::vector<std::string_view> lines = split_lines(text);
  if (ignores_order) std::ranges::sort(lines);
  return fmt::format("{}", fmt::join(lines, "\n"));
}

}  // namespace

bool OutputChecks::add(const Directive& directive) {
  const std::string_view name = directive.name;
  if (name.starts_with("normalize-")) return add_normaliser(directive);
  if (name == "check-run-results") {
    needs_files_ = true;
  } else if (name == "check-stdout") {
    searches_stdout_ = true;
  } else if (name == "compare-output-by-lines") {
    ignores_order_ = true;
  } else {
    const bool is_regex = name == "regex-error-pattern";
    patterns_.push_back({std::string(directive.value),
                         is_regex ? Regex::compile(directive.value) : std::nullopt,
                         name == "forbid-output"});
    return !is_regex || patterns_.back().regex.has_value();
  }
  return true;
}

bool OutputChecks::add_normaliser(const Directive& directive) {
  const std::string_view value = directive.value;
  const std::size_t arrow = value.rfind("->", value.rfind('"', value.size() - 2));
  const std::string_view from = trim(value.substr(0, arrow));
  const std::string_view to = arrow == std::string_view::npos ? "" : trim(value.substr(arrow + 2));
  for (const std::string_view part : {from, to}) {
    if (part.size() >= 2 && part.starts_with('"') && part.ends_with('"')) continue;
    directive.refuse(value,
                     fmt::format(R"(write it as `{}: "pattern" -> "text"`)", directive.name));
  }
  if (directive.name.ends_with(sizeof(void*) == 8 ? "32bit" : "64bit")) return true;
  const Stream stream = contains(directive.name, "stdout") ? Stream::kStdout : Stream::kStderr;
  std::optional<Regex> regex = Regex::compile(from.substr(1, from.size() - 2));
  // Nearly all of those for standard error serve the compiler's wording, which is not compared.
  if (!regex) return stream == Stream::kStderr && !needs_files_;
  normalisers_.push_back({stream, std::move(*regex),
                          fieldspec::replace_all(to.substr(1, to.size() - 2), "\\n", "\n")});
  return true;
}

bool OutputChecks::demands_pattern() const {
  return std::ranges::count(patterns_, false, &Pattern::is_forbidden) > 0;
}

std::string OutputChecks::unmet_pattern(std::string_view text) const {
  for (const auto& [pattern, regex, is_forbidden] : patterns_) {
    const bool is_found = regex ? regex->find(text).has_value() : contains(text, pattern);
    if (is_found != is_forbidden) continue;
    return fmt::format("the output {} {}, which the case {}", is_found ? "has" : "lacks",
                       quote(pattern), is_found ? "forbids" : "demands");
  }
  return "";
}

std::string OutputChecks::difference(Stream stream, std::string_view saved,
                                     std::string_view printed) const {
  const auto normalised = [&](std::string text) {
    for (const Normaliser& each : normalisers_) {
      if (each.stream == stream) text = each.regex.replace_all(text, each.replacement);
    }
    return as_saved(text, ignores_order_);
  };
  const std::string expected = as_saved(saved, ignores_order_);
  const std::string actual = normalised(std::string(printed));
  if (expected == actual || expected == normalised(as_compiletest_saves(printed))) return "";
  return first_difference(expected, actual);
}

std::string first_difference(std::string_view expected, std::string_view actual) {
  const auto same =
      static_cast<std::size_t>(std::ranges::mismatch(expected, actual).in1 - expected.begin());
  const std::string_view before = expected.substr(0, same);
  const auto line_in = [start = before.rfind('\n') + 1](std::string_view text) {
    text.remove_prefix(start);
    return text.empty() ? "absent"
                        : quote(text.substr(0, std::min(text.find('\n'), text.size()) + 1));
  };
  return fmt::format("line {} is {}, and should be {}", std::ranges::count(before, '\n') + 1,
                     line_in(actual), line_in(expected));
}

}  // namespace fieldspec
