// Digits come from <charconv>, which knows no locale; this file arranges them.
#include "oracle/eval/number_text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <string_view>

#include "oracle/eval/arithmetic.h"

namespace fieldspec::eval {
namespace {

// Room for the digits of the largest float before its point, or for an exponent.
constexpr std::size_t kRoomBesidesPrecision = 400;

template <class Float>
std::string digits_of(Float value, std::chars_format format, std::int64_t precision) {
  std::string text(
      kRoomBesidesPrecision + static_cast<std::size_t>(std::max<std::int64_t>(precision, 0)), '\0');
  char* first = text.data();
  char* last = first + text.size();
  const char* end =
      precision < 0 ? std::to_chars(first, last, value, format).ptr
                    : std::to_chars(first, last, value, format, static_cast<int>(precision)).ptr;
  text.resize(static_cast<std::size_t>(end - first));
  return text;
}

struct Scientific {
  std::string mantissa;  // One digit, then perhaps a point and more.
  int exponent;
};

template <class Float>
Scientific scientific(Float value, std::int64_t precision) {
  const std::string text = digits_of(value, std::chars_format::scientific, precision);
  const std::size_t mark = text.find('e');
  return {text.substr(0, mark), std::stoi(text.substr(mark + 1))};
}

// The shortest digits are padded with zeros, where an exact expansion would go on with others.
std::string positional(Scientific number) {
  std::string& digits = number.mantissa;
  std::erase(digits, '.');
  if (number.exponent < 0) {
    return "0." + std::string(static_cast<std::size_t>(-number.exponent - 1), '0') + digits;
  }
  const std::size_t whole = static_cast<std::size_t>(number.exponent) + 1;
  if (digits.size() <= whole) return digits.append(whole - digits.size(), '0');
  return digits.insert(whole, 1, '.');
}

template <class Float>
std::string magnitude_text(Float value, char style, std::int64_t precision) {
  if (std::isnan(value)) return "NaN";
  if (std::isinf(value)) return "inf";
  const bool is_extreme =
      value != 0 && (value < static_cast<Float>(1e-4) || value >= static_cast<Float>(1e16));
  if (style == '?' && precision < 0 && is_extreme) style = 'e';
  if (style == 'e' || style == 'E') {
    const Scientific number = scientific(value, precision);
    return number.mantissa + style + std::to_string(number.exponent);
  }
  if (precision >= 0) return digits_of(value, std::chars_format::fixed, precision);
  std::string text = positional(scientific(value, precision));
  if (style == '?' && text.find('.') == std::string::npos) text += ".0";
  return text;
}

// Whether a number that no float can hold is too large, rather than too small.
bool is_huge(std::string_view text) {
  const std::string_view mantissa = text.substr(0, text.find('e'));
  const auto point = static_cast<double>(std::min(mantissa.find('.'), mantissa.size()));
  const auto first_digit = static_cast<double>(mantissa.find_first_of("123456789"));
  double exponent = 0;
  for (const char digit : text.substr(mantissa.size())) {
    if (digit >= '0' && digit <= '9') exponent = exponent * 10 + (digit - '0');
  }
  if (text.find('-') != std::string_view::npos) exponent = -exponent;
  return point - first_digit + exponent > 0;
}

template <class Float>
std::optional<Cell> parse_magnitude(std::string_view text, bool is_negative) {
  Float value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc::invalid_argument || end != text.data() + text.size()) return std::nullopt;
  if (error == std::errc::result_out_of_range) {
    value = is_huge(text) ? std::numeric_limits<Float>::infinity() : 0;
  }
  return float_cell(is_negative ? -value : value);
}

}  // namespace

std::string integer_text(const Cell& value, unsigned radix, bool is_upper) {
  const std::string_view digits =
      is_upper ? "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ" : "0123456789abcdefghijklmnopqrstuvwxyz";
  const bool is_negative = is_signed(value.tag) && static_cast<i128>(extended(value)) < 0;
  u128 rest = radix == 10 && is_negative ? -extended(value) : value.bits();
  std::string text;
  do {
    text += digits[static_cast<std::size_t>(rest % radix)];
    rest /= radix;
  } while (rest != 0);
  std::ranges::reverse(text);
  return text;
}

std::string float_text(const Cell& value, char style, std::int64_t precision) {
  return with_float(value, [&](auto x) { return magnitude_text(std::fabs(x), style, precision); });
}

std::optional<Cell> parse_float(std::string text, Tag type) {
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) text.erase(0, 1);
  // <charconv> would take a second sign, and `nan(...)`.
  if (text.starts_with('-') || text.ends_with(')')) return std::nullopt;
  std::ranges::replace(text, 'E', 'e');
  return type == Tag::kF32 ? parse_magnitude<float>(text, is_negative)
                           : parse_magnitude<double>(text, is_negative);
}

}  // namespace fieldspec::eval
