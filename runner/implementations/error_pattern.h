// Reading a tool's errors by example: `{file}:{line}:{column}: error: {message}`.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "reports/record.h"

namespace fieldspec {

// A pattern matches whole lines, one or several. `{line}` and `{column}` stand for numbers, and
// `{file}`, `{code}`, `{message}` and `{any}` for as little of one line as will do. `{{` is `{`.
class ErrorPattern {
 public:
  // Throws std::invalid_argument for an unknown field, or if it would match any line at all.
  explicit ErrorPattern(std::string_view pattern);

  [[nodiscard]] bool has_code() const;
  [[nodiscard]] bool has_line() const;

  // Whether the pattern matches at the start of `text`. If so, fills in the error.
  bool match(std::string_view text, ObservedError& error) const;

 private:
  enum class Field : std::uint8_t { kFile, kLine, kColumn, kCode, kMessage, kAny };
  struct Part {
    Field field;
    std::string then;  // The text that follows the field.
  };

  bool match_from(std::size_t part, std::string_view text, ObservedError& error, int& steps) const;

  std::string prefix_;
  std::vector<Part> parts_;
};

// At each line of the output, the first pattern that matches gives an error. A note adds its place
// to the error before it. Errors with no line are left out if any has one.
std::vector<ObservedError> find_errors(std::string_view output,
                                       const std::vector<ErrorPattern>& patterns,
                                       const std::vector<ErrorPattern>& notes = {});

}  // namespace fieldspec
