// Text from compilers and programs, made fit for a report.
#include "reports/text.h"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>

#include "oracle/text.h"

namespace fieldspec {
namespace {

bool is_printable(utf8proc_int32_t character) {
  if (character == '\t' || character == '\n') return true;
  return utf8proc_category(character) != UTF8PROC_CATEGORY_CC && character != 0xFFFE &&
         character != 0xFFFF;
}

}  // namespace

std::string printable(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    utf8proc_int32_t character = 0;
    const utf8proc_ssize_t length =
        utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()),
                         static_cast<utf8proc_ssize_t>(bytes.size()), &character);
    const bool opens_command = character == '[' && text.ends_with("##");
    if (length > 0 && is_printable(character) && !opens_command) {
      text += bytes.substr(0, static_cast<std::size_t>(length));
      bytes.remove_prefix(static_cast<std::size_t>(length));
    } else {
      text += fmt::format("\\x{:02X}", static_cast<unsigned char>(bytes.front()));
      bytes.remove_prefix(1);
    }
  }
  return text;
}

std::string defused(std::string_view text) {
  // Any character outside ASCII may be one of the spaces that GitHub trims.
  const auto is_visible = [](char letter) { return letter > ' ' && letter < '\x7F'; };
  std::string safe;
  for (const std::string_view line : split_lines(text)) {
    const std::string_view start(std::ranges::find_if(line, is_visible), line.end());
    safe += fmt::format("{}{}\n", start.starts_with("::") ? "|" : "", line);
  }
  if (!text.empty() && !text.ends_with('\n')) safe.pop_back();
  return replace_all(safe, "##[", "##\\x5B");
}

std::string clip(std::string_view text, std::size_t limit) {
  if (text.size() <= limit) return std::string(text);
  while (limit > 0 && (static_cast<unsigned char>(text[limit]) & 0xC0U) == 0x80U) --limit;
  return fmt::format("{}… ({} more)", text.substr(0, limit), counted(text.size() - limit, "byte"));
}

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    lines.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

std::vector<std::string_view> split_words(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> words;
  for (std::size_t start = text.find_first_not_of(separators); start < text.size();) {
    const std::size_t end = text.find_first_of(separators, start);
    words.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(separators, end);
  }
  return words;
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view kSpace = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(kSpace), text.size()));
  return text.substr(0, text.find_last_not_of(kSpace) + 1);
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool has_word(std::string_view words, std::string_view word) {
  return std::ranges::count(split_words(words), word) > 0;
}

std::string shell_quote(std::string_view word) {
  constexpr std::string_view kSafe =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=./:@,";
  if (!word.empty() && word.find_first_not_of(kSafe) == std::string_view::npos) {
    return std::string(word);
  }
  return fmt::format("'{}'", replace_all(word, "'", R"('\'')"));
}

std::string suggestion(std::string_view word, const std::vector<std::string_view>& candidates) {
  const auto near = closest_word(word, candidates);
  return near ? fmt::format("; did you mean `{}`?", *near) : "";
}

}  // namespace fieldspec
