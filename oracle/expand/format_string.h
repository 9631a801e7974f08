// The language of format strings.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "oracle/base/span.h"

namespace fieldspec::expand {

// An argument, by position or by name.
using FormatArgument = std::variant<std::size_t, std::string_view>;

// A width or a precision: a number, or an argument that holds it.
struct FormatCount {
  std::size_t value = 0;
  std::optional<FormatArgument> argument = {};
};

struct Placeholder {
  // The values are those that the library's `fmt::Argument` takes.
  enum Align : std::uint8_t { kUnaligned, kLeft, kCentre, kRight };
  enum Flag : std::uint8_t {
    kPlus = 1,
    kMinus = 2,
    kAlternate = 4,
    kZero = 8,
    kLowerHex = 16,
    kUpperHex = 32
  };

  std::string_view text;  // As written, with its braces.
  FormatArgument argument;
  std::string_view style;  // The constructor of `fmt::Argument`.
  char32_t fill = ' ';
  Align align = kUnaligned;
  unsigned flags = 0;
  std::optional<FormatCount> width;
  std::optional<FormatCount> precision;
};

// Text and placeholders alternate, starting and ending with text.
struct FormatString {
  std::vector<std::string> texts;
  std::vector<Placeholder> placeholders;
};

// `written` is the literal at `span` as the source spells it. Throws SyntaxError.
FormatString parse_format_string(std::string_view text, std::string_view written, Span span);

}  // namespace fieldspec::expand
