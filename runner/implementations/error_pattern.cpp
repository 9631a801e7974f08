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

// Notes lead outwards from a macro to its call, so a later file is nearer to the program.
void add_note(const ObservedError& note, ObservedError& error) {
  if (error.line == 0 || (!note.file.empty() && note.file != error.file)) {
    error = {note.file, note.line, note.column, error.code, error.message};
  } else if (note.line != error.line) {
    error.other_lines.push_back(note.line);
  }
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
  const auto has_text = [](const Part& part) { return !part.then.empty(); };
  if (!has_line() && prefix_.empty() && std::ranges::none_of(parts_, has_text)) {
    throw std::invalid_argument("a pattern needs `{line}` or some text: this matches every line");
  }
}

bool ErrorPattern::has_line() const {
  return std::ranges::count(parts_, Field::kLine, &Part::field) > 0;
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
                                       const std::vector<ErrorPattern>& patterns,
                                       const std::vector<ErrorPattern>& notes) {
  if (patterns.empty()) return {};
  const std::string text = without_terminal_codes(output);
  std::vector<ObservedError> errors;
  for (const std::string_view line : split_lines(text)) {
    const std::string_view rest(line.data(), text.data() + text.size());
    ObservedError found;
    const auto matches = [&](const ErrorPattern& each) { return each.match(rest, found); };
    if (std::ranges::any_of(notes, matches)) {
      if (!errors.empty()) add_note(found, errors.back());
    } else if (std::ranges::any_of(patterns, matches)) {
      errors.push_back(std::move(found));
    }
  }
  // Or else a closing "error: 1 problem" would stand in for an error that is on the wrong line.
  const auto lacks_line = [](const ObservedError& error) { return error.line == 0; };
  if (!std::ranges::all_of(errors, lacks_line)) std::erase_if(errors, lacks_line);
  return errors;
}

}  // namespace fieldspec
