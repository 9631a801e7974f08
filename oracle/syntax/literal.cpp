#include "oracle/syntax/literal.h"

#include <algorithm>
#include <array>

#include "oracle/base/world.h"
#include "oracle/syntax/characters.h"
#include "oracle/syntax/lexer.h"

namespace fieldspec::syntax {
namespace {

constexpr auto kIntegerSuffixes = std::to_array<std::string_view>(
    {"", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"});

[[noreturn]] void malformed(Span span, std::string message, ErrorKind kind = {}) {
  throw SyntaxError{{span, kind, std::move(message)}};
}

std::size_t skip_digits(std::string_view text, std::size_t at, unsigned radix) {
  while (at < text.size() && (text[at] == '_' || digit_value(text[at]) < radix)) ++at;
  return at;
}

bool has_digit(std::string_view digits) {
  return digits.find_first_not_of('_') != std::string_view::npos;
}

// A dot that starts a range, a field or a method is no part of the number.
std::size_t skip_fraction(std::string_view text, std::size_t at) {
  if (!text.substr(at).starts_with('.')) return at;
  const char32_t next = first_character(text.substr(at + 1)).code;
  if (next == '.' || starts_identifier(next)) return at;
  return skip_digits(text, at + 1, 10);
}

std::size_t skip_exponent(std::string_view text, std::size_t at, Span span) {
  if (at == text.size() || (text[at] != 'e' && text[at] != 'E')) return at;
  ++at;
  if (at < text.size() && (text[at] == '+' || text[at] == '-')) ++at;
  const std::size_t end = skip_digits(text, at, 10);
  if (!has_digit(text.substr(at, end - at))) malformed(span, "the exponent has no digits");
  return end;
}

// Reads the content of a quoted literal.
class Unescaper {
 public:
  Unescaper(Tok kind, std::string_view text, Span span) : kind_(kind), text_(text), span_(span) {}

  std::string run() {
    const char quote = is_single() ? '\'' : '"';
    at_ = text_.find(quote) + 1;
    const bool is_raw = text_.substr(0, at_).find('r') != std::string_view::npos;
    text_ = text_.substr(0, text_.rfind(quote));
    std::size_t count = 0;
    for (; at_ < text_.size(); ++count) {
      start_ = at_;
      const char c = next();
      if (c == '\\' && !is_raw) {
        escape();
      } else {
        plain(c);
      }
    }
    if (is_single() && count != 1) malformed(span_, "this literal must hold one character");
    return std::move(bytes_);
  }

 private:
  [[nodiscard]] bool is_single() const { return kind_ == Tok::kChar || kind_ == Tok::kByte; }
  [[nodiscard]] bool is_bytes() const { return kind_ == Tok::kByte || kind_ == Tok::kByteStr; }
  char next() { return at_ < text_.size() ? text_[at_++] : '\0'; }

  [[noreturn]] void reject(std::string message) const {
    const std::uint32_t lo = span_.lo + static_cast<std::uint32_t>(start_);
    malformed({lo, lo + 1, span_.mark}, std::move(message));
  }

  void plain(char c) {
    if (c == '\r') reject("a carriage return must be escaped");
    if (is_single() && (c == '\n' || c == '\t' || c == '\''))
      reject("this character must be escaped");
    const std::size_t size = first_character(text_.substr(start_)).size;
    if (size > 1 && is_bytes()) reject("a byte literal holds only ASCII characters");
    bytes_ += text_.substr(start_, size);
    at_ = start_ + size;
  }

  void escape() {
    constexpr std::string_view kNames = "nrt0\\'\"";
    constexpr std::string_view kValues{"\n\r\t\0\\'\"", kNames.size()};
    const char c = next();
    if (const std::size_t index = kNames.find(c); index != std::string_view::npos) {
      bytes_ += kValues[index];
    } else if (c == 'x') {
      byte_escape();
    } else if (c == 'u') {
      unicode_escape();
    } else if (c == '\n' && !is_single()) {
      at_ = std::min(text_.find_first_not_of(" \t\n\r", at_), text_.size());
    } else {
      reject("unknown escape");
    }
  }

  void byte_escape() {
    const unsigned high = digit_value(next());
    const unsigned low = digit_value(next());
    if (high > 15 || low > 15) reject("`\\x` takes two hexadecimal digits");
    if (high > 7 && !is_bytes() && kind_ != Tok::kCStr) reject("`\\x` goes no higher than `\\x7f`");
    bytes_ += static_cast<char>(high * 16 + low);
  }

  void unicode_escape() {
    if (is_bytes()) reject("a byte literal cannot hold a Unicode escape");
    if (next() != '{') reject("`\\u` takes its digits in braces");
    char32_t code = 0;
    int digits = 0;
    for (char c = next(); c != '}' || digits == 0; c = next()) {
      if (c == '_' && digits > 0) continue;
      if (digit_value(c) > 15 || ++digits > 6) reject("`\\u` takes one to six hexadecimal digits");
      code = code * 16 + digit_value(c);
    }
    if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
      reject("this is no Unicode scalar value");
    append_character(bytes_, code);
  }

  Tok kind_;
  std::string_view text_;
  Span span_;
  std::size_t start_ = 0;  // Of the character or escape in hand.
  std::size_t at_ = 0;
  std::string bytes_;
};

std::optional<u128> integer_value(const Number& number) {
  u128 value = 0;
  for (const char c : number.digits) {
    if (c == '_') continue;
    if (value > (~u128{0} - digit_value(c)) / number.radix) return std::nullopt;
    value = value * number.radix + digit_value(c);
  }
  return value;
}

CookedLiteral cook_number(World& world, const Token& token) {
  const Number number = scan_number(token.text.text(), token.span);
  const std::string_view suffix = token.text.text().substr(number.size);
  if (suffix == "f16" || suffix == "f128") unsupported(token.span, "the types `f16` and `f128`");
  CookedLiteral cooked;
  cooked.value.suffix = world.intern(suffix);
  bool suffix_fits = suffix == "f32" || suffix == "f64";
  if (number.is_float || suffix_fits) {
    std::string digits(number.digits);
    std::erase(digits, '_');
    cooked.value.kind = ast::Literal::Kind::kFloat;
    cooked.value.text = world.intern(digits);
    suffix_fits = (suffix_fits || suffix.empty()) && number.radix == 10;
  } else {
    const std::optional<u128> value = integer_value(number);
    if (!value) cooked.flaw = "this integer does not fit in 128 bits";
    cooked.value.value = value.value_or(0);
    suffix_fits = std::ranges::find(kIntegerSuffixes, suffix) != kIntegerSuffixes.end();
  }
  if (!suffix_fits) cooked.flaw = fmt::format("`{}` is no suffix for this number", suffix);
  return cooked;
}

CookedLiteral cook_quoted(World& world, const Token& token) {
  using Kind = ast::Literal::Kind;
  const std::string_view text = token.text.text();
  const std::string bytes = unquote(token.kind, text, token.span);
  CookedLiteral cooked;
  if (token.kind == Tok::kChar) {
    cooked.value.kind = Kind::kChar;
    cooked.value.value = first_character(bytes).code;
  } else if (token.kind == Tok::kByte) {
    cooked.value.kind = Kind::kByte;
    cooked.value.value = static_cast<unsigned char>(bytes.front());
  } else if (token.kind == Tok::kCStr) {
    if (bytes.find('\0') != std::string::npos)
      cooked.flaw = "a C string cannot hold a null character";
    cooked.value.kind = Kind::kCStr;
    cooked.value.text = world.intern(bytes);
  } else {
    cooked.value.kind = token.kind == Tok::kStr ? Kind::kStr : Kind::kByteStr;
    cooked.value.text = world.intern(bytes);
  }
  if (text.find_last_of("'\"#") + 1 != text.size()) cooked.flaw = "only a number takes a suffix";
  return cooked;
}

}  // namespace

Number scan_number(std::string_view text, Span span) {
  Number number;
  if (text.starts_with("0x")) number.radix = 16;
  if (text.starts_with("0o")) number.radix = 8;
  if (text.starts_with("0b")) number.radix = 2;
  const std::size_t first = number.radix == 10 ? 0 : 2;
  const std::size_t whole = skip_digits(text, first, std::max(number.radix, 10U));
  if (!has_digit(text.substr(first, whole - first)))
    malformed(span, "this number has no digits", kNumberWithoutDigits);
  if (skip_digits(text, first, number.radix) != whole) {
    malformed(span, fmt::format("this number has a digit that is not of base {}", number.radix));
  }
  number.size = skip_exponent(text, skip_fraction(text, whole), span);
  number.is_float = number.size != whole;
  number.digits = text.substr(first, number.size - first);
  if (number.is_float && number.radix != 10) malformed(span, "a float must be written in decimal");
  return number;
}

std::string unquote(Tok kind, std::string_view text, Span span) {
  return Unescaper(kind, text, span).run();
}

CookedLiteral cook_literal(World& world, const Token& token) {
  CookedLiteral cooked;
  switch (token.kind) {
    case Tok::kTrue:
    case Tok::kFalse:
      cooked.value.kind = ast::Literal::Kind::kBool;
      cooked.value.value = token.kind == Tok::kTrue ? 1 : 0;
      return cooked;
    case Tok::kMadeStr:
      cooked.value.kind = ast::Literal::Kind::kStr;
      cooked.value.text = token.text;
      return cooked;
    case Tok::kInt:
    case Tok::kFloat:
      return cook_number(world, token);
    default:
      return cook_quoted(world, token);
  }
}

}  // namespace fieldspec::syntax
