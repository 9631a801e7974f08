// The classes of characters that the lexical grammar names.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace fieldspec::syntax {

struct Character {
  char32_t code = 0;
  std::size_t size = 0;  // In bytes. Zero at the end of the text.
};

// `text` is valid UTF-8.
Character first_character(std::string_view text);
void append_character(std::string& text, char32_t code);

constexpr bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
// The value of a digit in any radix up to 16, or 16.
unsigned digit_value(char c);
bool is_whitespace(char32_t c);
// Whether the Unicode tables at hand are too old to say what the character is.
bool is_unassigned(char32_t c);
bool starts_identifier(char32_t c);
// The size in bytes of the identifier that `text` starts with, or zero.
std::size_t identifier_size(std::string_view text);
// Identifiers are compared in normalisation form C.
std::string normalise(std::string_view identifier);

}  // namespace fieldspec::syntax
