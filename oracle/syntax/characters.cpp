#include "oracle/syntax/characters.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <new>
#include <span>

namespace fieldspec::syntax {
namespace {

struct CodeRange {
  char32_t first;
  char32_t last;
};

// XID_Start and XID_Continue follow the general categories, but for these.
constexpr auto kAlsoStart =
    std::to_array<CodeRange>({{0x1885, 0x1886}, {0x2118, 0x2118}, {0x212E, 0x212E}});
constexpr auto kOnlyContinue = std::to_array<CodeRange>({{0xB7, 0xB7},
                                                         {0x387, 0x387},
                                                         {0xE33, 0xE33},
                                                         {0xEB3, 0xEB3},
                                                         {0x1369, 0x1371},
                                                         {0x19DA, 0x19DA},
                                                         {0x200C, 0x200D},
                                                         {0x30FB, 0x30FB},
                                                         {0xFF65, 0xFF65},
                                                         {0xFF9E, 0xFF9F}});
constexpr auto kNeither = std::to_array<CodeRange>({{0x37A, 0x37A},
                                                    {0x2E2F, 0x2E2F},
                                                    {0xFC5E, 0xFC63},
                                                    {0xFDFA, 0xFDFB},
                                                    {0xFE70, 0xFE70},
                                                    {0xFE72, 0xFE72},
                                                    {0xFE74, 0xFE74},
                                                    {0xFE76, 0xFE76},
                                                    {0xFE78, 0xFE78},
                                                    {0xFE7A, 0xFE7A},
                                                    {0xFE7C, 0xFE7C},
                                                    {0xFE7E, 0xFE7E}});

bool is_within(std::span<const CodeRange> ranges, char32_t c) {
  return std::ranges::any_of(ranges, [c](CodeRange r) { return c >= r.first && c <= r.last; });
}

utf8proc_category_t category_of(char32_t c) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(c));
}

constexpr bool is_ascii_start(char32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

bool continues_identifier(char32_t c) {
  const utf8proc_category_t category = category_of(c);
  return starts_identifier(c) || is_within(kOnlyContinue, c) || category == UTF8PROC_CATEGORY_MN ||
         category == UTF8PROC_CATEGORY_MC || category == UTF8PROC_CATEGORY_ND ||
         category == UTF8PROC_CATEGORY_PC;
}

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

}  // namespace

Character first_character(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return {lead, 1};
  utf8proc_int32_t code = 0;
  const auto size = utf8proc_iterate(bytes_of(text), std::ssize(text), &code);
  if (size < 1) return {U'\uFFFD', 1};
  return {static_cast<char32_t>(code), static_cast<std::size_t>(size)};
}

void append_character(std::string& text, char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  text.append(bytes.begin(), bytes.begin() + size);
}

unsigned digit_value(char c) {
  if (c >= '0' && c <= '9') return static_cast<unsigned>(c - '0');
  if (c >= 'a' && c <= 'f') return static_cast<unsigned>(c - 'a') + 10;
  if (c >= 'A' && c <= 'F') return static_cast<unsigned>(c - 'A') + 10;
  return 16;
}

bool is_whitespace(char32_t c) {
  return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x85 || c == 0x200E || c == 0x200F ||
         c == 0x2028 || c == 0x2029;
}

bool is_unassigned(char32_t c) { return category_of(c) == UTF8PROC_CATEGORY_CN; }

bool starts_identifier(char32_t c) {
  if (c < 0x80) return is_ascii_start(c);
  if (is_within(kNeither, c) || is_within(kOnlyContinue, c)) return false;
  const utf8proc_category_t category = category_of(c);
  return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO) ||
         category == UTF8PROC_CATEGORY_NL || is_within(kAlsoStart, c);
}

std::size_t identifier_size(std::string_view text) {
  if (!starts_identifier(first_character(text).code)) return 0;
  std::size_t size = 0;
  while (size < text.size()) {
    const auto byte = static_cast<unsigned char>(text[size]);
    if (byte < 0x80) {
      if (!is_ascii_start(byte) && !is_digit(byte)) break;
      ++size;
      continue;
    }
    const Character next = first_character(text.substr(size));
    if (!continues_identifier(next.code)) break;
    size += next.size;
  }
  return size;
}

std::string normalise(std::string_view identifier) {
  const std::string terminated(identifier);
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> composed(
      utf8proc_NFC(bytes_of(terminated)), &std::free);
  if (!composed) throw std::bad_alloc();
  return reinterpret_cast<const char*>(composed.get());
}

}  // namespace fieldspec::syntax
