#include "runner/cases/saved_output.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>

#include "reports/text.h"

namespace fieldspec {
namespace {

// Any byte beyond ASCII is taken for part of a letter.
bool is_letter(char byte) {
  const auto value = static_cast<unsigned char>(byte);
  return value > 127 || std::isalpha(value) != 0;
}

bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
bool is_in_word(char byte) { return is_letter(byte) || is_digit(byte) || byte == '_'; }
bool is_in_name(char byte) {
  return is_in_word(byte) || byte == '.' || byte == '-' || byte == '\'';
}

// A backslash is part of a path if names lead from it to one with an extension.
std::string with_slashes(std::string text) {
  bool leads_to_file = false;
  for (std::size_t i = text.size(); i-- > 0;) {
    if (text[i] == '\\') {
      leads_to_file = leads_to_file && text[i + 1] != '/';
      if (leads_to_file) text[i] = '/';
    } else if (!is_in_name(text[i])) {
      leads_to_file = false;
    } else if (text[i] == '.' && is_letter(text[i + 1]) && i > 0 && is_in_name(text[i - 1])) {
      leads_to_file = true;
    }
  }
  return text;
}

// `alloc17` becomes `ALLOC0` if it is the first. In a dump of memory it stands between `╾` and `╼`,
// may be shortened to `a17`, and is padded with `─`.
std::string with_allocations_counted(std::string_view text) {
  std::map<std::string_view, std::size_t> numbers;
  std::string result;
  bool is_in_pointer = false;
  while (!text.empty()) {
    const auto length = static_cast<std::size_t>(
        std::ranges::find_if_not(text,
                                 [](char byte) { return isascii(byte) != 0 && is_in_word(byte); }) -
        text.begin());
    const std::string_view word = text.substr(0, length);
    const std::string_view prefix = word.starts_with("alloc") || !is_in_pointer ? "alloc" : "a";
    const std::string_view digits = word.starts_with(prefix) ? word.substr(prefix.size()) : "";
    if (!digits.empty() && std::ranges::all_of(digits, is_digit)) {
      result += fmt::format("ALLOC{}", numbers.try_emplace(digits, numbers.size()).first->second);
      text.remove_prefix(length);
    } else if (is_in_pointer && text.starts_with("─")) {
      text.remove_prefix(std::string_view("─").size());
    } else {
      if (text.starts_with("╾")) is_in_pointer = true;
      if (text.starts_with("╼") || text.starts_with('\n')) is_in_pointer = false;
      result += text.substr(0, std::max<std::size_t>(length, 1));
      text.remove_prefix(std::max<std::size_t>(length, 1));
    }
  }
  return result;
}

}  // namespace

std::string as_compiletest_saves(std::string_view output) {
  const std::string text = with_slashes(replace_all(output, R"(\\)", R"(\)"));
  return with_allocations_counted(replace_all(replace_all(text, "\r\n", "\n"), "\t", R"(\t)"));
}

}  // namespace fieldspec
