// Gives each number its bits, now that it has a type, and checks that it fits.
#include <bit>
#include <charconv>
#include <cmath>
#include <limits>

#include "oracle/specs/stable.h"
#include "oracle/types/body/typer.h"

namespace fieldspec::types {
namespace {

struct NumberBits {
  u128 bits;
  bool fits;
};

NumberBits integer_bits(u128 magnitude, bool is_negated, IntTy type) {
  const u128 mask = ~u128{0} >> (128 - bit_width(type));
  const u128 largest = is_signed(type) ? (mask >> 1U) + (is_negated ? 1 : 0) : mask;
  return {(is_negated ? -magnitude : magnitude) & mask, magnitude <= largest};
}

// Of digits that are out of a float's range: whether they are too large, rather than too small.
bool is_huge(std::string_view digits) {
  const std::size_t exponent_at = std::min(digits.find_first_of("eE"), digits.size());
  const std::string_view mantissa = digits.substr(0, exponent_at);
  const auto point = static_cast<double>(std::min(mantissa.find('.'), mantissa.size()));
  const auto first = static_cast<double>(mantissa.find_first_of("123456789"));
  double exponent = 0;
  for (const char digit : digits.substr(exponent_at)) {
    if (digit >= '0' && digit <= '9') exponent = (exponent * 10) + (digit - '0');
  }
  return point - first + (digits.find('-') != std::string_view::npos ? -exponent : exponent) > 0;
}

template <class Float, class Bits>
NumberBits float_bits(std::string_view digits, bool is_negated) {
  Float value = 0;
  if (std::from_chars(digits.begin(), digits.end(), value).ec != std::errc{} && is_huge(digits)) {
    value = std::numeric_limits<Float>::infinity();
  }
  return {std::bit_cast<Bits>(is_negated ? -value : value), std::isfinite(value)};
}

NumberBits number_bits(const ast::Literal& literal, bool is_negated, Ty type) {
  if (type->is(TyKind::kInt)) return integer_bits(literal.value, is_negated, type->int_ty());
  return type->float_bits() == 32
             ? float_bits<float, std::uint32_t>(literal.text.text(), is_negated)
             : float_bits<double, std::uint64_t>(literal.text.text(), is_negated);
}

}  // namespace

void Typer::check_literals() {
  for (const auto& [node, written, is_negated, must_fit] : deferred_.literals) {
    node->type = inference_.resolve(node->type);
    const NumberBits number = number_bits(*written, is_negated, node->type);
    node->value = number.bits;
    if (number.fits || !must_fit) {
      context_.hold(stable::kOverflowingLiterals, node->span);
    } else {
      context_.fail(stable::kOverflowingLiterals, node->span, {}, "this literal does not fit `{}`",
                    to_string(node->type));
    }
  }
}

}  // namespace fieldspec::types
