// Reading a tool's errors by example. std::regex would overflow the stack on a long line.
#include "runner/implementations/error_pattern.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <stdexcept>

#include "reports/text.h"

namespace fieldspec {
namespace {

// Backtracking could take very long on a line that nearly matches.
constexpr int kMatchSteps = 200;

// Tools colour their output, and draw progress with carriage returns.
std::string without_terminal_codes(std::string_view output) {
  std::string text;
  for (std::size_t i = 0; i < output.size(); ++i) {
    if (output.substr(i).starts_with("\033[")) {
      i = std::min(output.find_first_not_of("0123456789;", i + 2), output.size());
    } else if (!output.substr(i).starts_with("\r\n")) {
      text += output[i] == '\r' ? '\n' : output[i];
    }
  }
  return text;
}

}  // namespace

ErrorPattern::ErrorPattern(std::string_view pattern) {
  const std::vector<std::string_view> names = {"{file}", "{line}",    "{column}",
                                               "{code}", "{message}", "{any}"};
  while (!pattern.empty()) {
    std::size_t length = pattern.starts_with("{{") ? 2 : 1;
    if (pattern.starts_with('{') && length == 1) {
      const std::string_view name =
          pattern.substr(0, std::min(pattern.find('}'), pattern.size()) + 1);
      const auto found = std::ranges::find(names, name);
      if (found == names.end()) {
        throw std::invalid_argument(
            fmt::format("unknown field `{}`{}", name, suggestion(name, names)));
      }
      parts_.push_back({static_cast<Field>(found - names.begin()), ""});
      length = name.size();
    } else {
      (parts_.empty() ? prefix_ : parts_.back().then) += pattern.front();
    }
    pattern.remove_prefix(length);
  }
  if (std::ranges::count(parts_, Field::kLine, &Part::field) == 0) {
    throw std::invalid_argument(
        "a pattern needs `{line}`: an error counts only in the right place");
  }
}

bool ErrorPattern::has_code() const {
  return std::ranges::count(parts_, Field::kCode, &Part::field) > 0;
}

bool ErrorPattern::match(std::string_view text, ObservedError& error) const {
  int steps = 0;
  return text.starts_with(prefix_) && match_from(0, text.substr(prefix_.size()), error, steps);
}

bool ErrorPattern::match_from(std::size_t part, std::string_view text, ObservedError& error,
                              int& steps) const {
  if (part == parts_.size()) return text.empty() || text.starts_with('\n');
  const auto& [field, then] = parts_[part];
  const auto rest_matches = [&](std::size_t end) {
    if (!text.substr(end).starts_with(parts_[part].then)) return false;
    ++steps;
    return steps <= kMatchSteps &&
           match_from(part + 1, text.substr(end + parts_[part].then.size()), error, steps);
  };
  if (field == Field::kLine || field == Field::kColumn) {
    int number = 0;
    const auto [stop, fault] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (fault != std::errc() || !rest_matches(static_cast<std::size_t>(stop - text.data())))
      return false;
    (field == Field::kLine ? error.line : error.column) = number;
    return true;
  }
  const std::size_t line_end = std::min(text.find('\n'), text.size());
  std::size_t end = then.empty() && part + 1 == parts_.size() ? line_end : 0;
  while (end <= line_end && steps <= kMatchSteps && !rest_matches(end)) ++end;
  if (end > line_end || steps > kMatchSteps) return false;
  if (field == Field::kFile) error.file = trim(text.substr(0, end));
  if (field == Field::kCode) error.code = text.substr(0, end);
  if (field == Field::kMessage) error.message = text.substr(0, end);
  return true;
}

std::vector<ObservedError> find_errors(std::string_view output,
                                       const std::vector<ErrorPattern>& patterns) {
  const std::string text = without_terminal_codes(output);
  std::vector<ObservedError> errors;
  for (const std::string_view line : split_lines(text)) {
    const std::string_view rest(line.data(), text.data() + text.size());
    ObservedError error;
    if (std::ranges::any_of(patterns,
                            [&](const ErrorPattern& each) { return each.match(rest, error); })) {
      errors.push_back(std::move(error));
    }
  }
  return errors;
}

}  // namespace fieldspec
