#include "oracle/text.h"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <vector>

#include "oracle/program.h"

namespace fieldspec {
namespace {

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

// Wide encodings show in a byte-order mark, or in the zero bytes between ASCII characters.
std::optional<std::string_view> wide_encoding(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32";
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) return "UTF-16";
  const std::string_view head = bytes.substr(0, 64);
  const auto zeros = static_cast<std::size_t>(std::ranges::count(head, '\0'));
  if (head.size() < 4 || zeros == head.size()) return std::nullopt;
  if (zeros * 3 >= head.size() * 2) return "UTF-32";
  if (zeros * 3 >= head.size()) return "UTF-16";
  return std::nullopt;
}

[[noreturn]] void refuse_byte(std::string_view file, std::string_view before, char byte) {
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  throw InputError(fmt::format(
      "{}:{}:{}: the byte 0x{:02X} is not UTF-8; the file may be in Latin-1 or Windows-1252: save "
      "it as UTF-8",
      file, std::ranges::count(before, '\n') + 1, count_characters(line) + 1,
      static_cast<unsigned char>(byte)));
}

// Counts an insertion, a deletion, a change or a swap of neighbours as one.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector table(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      std::size_t& best = table[i][j];
      best = std::max(i, j);
      if (i == 0 || j == 0) continue;
      const std::size_t change = a[i - 1] == b[j - 1] ? 0 : 1;
      best = std::min({table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        best = std::min(best, table[i - 2][j - 2] + 1);
      }
    }
  }
  return table.back().back();
}

}  // namespace

std::string decode_text(std::string_view bytes, std::string_view file) {
  if (const auto encoding = wide_encoding(bytes)) {
    throw InputError(fmt::format("{}:1:1: the file is in {}: save it as UTF-8", file, *encoding));
  }
  if (bytes.starts_with(kUtf8Mark)) bytes.remove_prefix(kUtf8Mark.size());
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const auto needs_care = [](char byte) {
      return byte == '\r' || static_cast<unsigned char>(byte) >= 0x80;
    };
    const std::string_view plain(bytes.begin(), std::ranges::find_if(bytes, needs_care));
    text += plain;
    bytes.remove_prefix(plain.size());
    if (bytes.empty()) break;
    utf8proc_ssize_t length = 1;
    if (static_cast<unsigned char>(bytes.front()) >= 0x80) {
      utf8proc_int32_t character = 0;
      length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()),
                                static_cast<utf8proc_ssize_t>(bytes.size()), &character);
      if (length < 0) refuse_byte(file, text, bytes.front());
    }
    if (!bytes.starts_with("\r\n")) text += bytes.substr(0, static_cast<std::size_t>(length));
    bytes.remove_prefix(static_cast<std::size_t>(length));
  }
  return text;
}

int count_characters(std::string_view text) {
  return static_cast<int>(std::ranges::count_if(
      text, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }));
}

std::optional<std::string_view> closest_word(std::string_view word,
                                             std::span<const std::string_view> candidates) {
  std::optional<std::string_view> closest;
  std::size_t best = std::max<std::size_t>(word.size() / 3, 1) + 1;
  for (const std::string_view candidate : candidates) {
    if (word.size() >= candidate.size() + best) continue;
    if (const std::size_t distance = edit_distance(word, candidate); distance < best) {
      best = distance;
      closest = candidate;
    }
  }
  return closest;
}

}  // namespace fieldspec
