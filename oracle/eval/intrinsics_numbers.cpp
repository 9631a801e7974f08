// The intrinsics for integers and floats.
#include <bit>
#include <cmath>
#include <string>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/eval/arithmetic.h"
#include "oracle/eval/intrinsics.h"
#include "oracle/eval/machine.h"
#include "oracle/eval/number_text.h"

namespace fieldspec::eval {
namespace {

const Cell& number_in(Call call, std::size_t index) {
  return expect(call.in[index], call.subject->tag);
}

template <BinaryOp kOp>
void wrapping(Call call) {
  *call.out = apply_wrapping(kOp, number_in(call, 0), number_in(call, 1)).value;
}

template <BinaryOp kOp>
void overflowing(Call call) {
  const Wrapped wrapped = apply_wrapping(kOp, number_in(call, 0), number_in(call, 1));
  call.out[0] = wrapped.value;
  call.out[1] = Cell::boolean(wrapped.has_overflowed);
}

void give_count(Call call, int count) { *call.out = integer(Tag::kU32, static_cast<u128>(count)); }

void count_ones(Call call) {
  const Cell& value = number_in(call, 0);
  give_count(call, std::popcount(value.low) + std::popcount(value.high));
}

void leading_zeros(Call call) {
  const Cell& value = number_in(call, 0);
  const int zeros =
      value.high != 0 ? std::countl_zero(value.high) : 64 + std::countl_zero(value.low);
  give_count(call, zeros - static_cast<int>(128 - width_of(value.tag)));
}

void trailing_zeros(Call call) {
  const Cell& value = number_in(call, 0);
  const int zeros =
      value.low != 0 ? std::countr_zero(value.low) : 64 + std::countr_zero(value.high);
  give_count(call, std::min(zeros, static_cast<int>(width_of(value.tag))));
}

template <unsigned kGroupBits>
void reverse_groups(Call call) {
  const Cell& value = number_in(call, 0);
  u128 reversed = 0;
  for (unsigned shift = 0; shift < width_of(value.tag); shift += kGroupBits) {
    reversed = (reversed << kGroupBits) | ((value.bits() >> shift) & ((1U << kGroupBits) - 1));
  }
  *call.out = Cell::scalar(value.tag, reversed);
}

// Rust calls the platform's library for these, as this does.
template <class Float>
Float unary_function(std::string_view name, Float x) {
  if (name == "abs") return std::fabs(x);
  if (name == "floor") return std::floor(x);
  if (name == "ceil") return std::ceil(x);
  if (name == "round") return std::round(x);
  if (name == "round_ties_even") return std::nearbyint(x);
  if (name == "trunc") return std::trunc(x);
  if (name == "sqrt") return std::sqrt(x);
  if (name == "cbrt") return std::cbrt(x);
  if (name == "exp") return std::exp(x);
  if (name == "exp2") return std::exp2(x);
  if (name == "exp_m1") return std::expm1(x);
  if (name == "ln") return std::log(x);
  if (name == "ln_1p") return std::log1p(x);
  if (name == "log2") return std::log2(x);
  if (name == "log10") return std::log10(x);
  if (name == "sin") return std::sin(x);
  if (name == "cos") return std::cos(x);
  if (name == "tan") return std::tan(x);
  if (name == "asin") return std::asin(x);
  if (name == "acos") return std::acos(x);
  if (name == "atan") return std::atan(x);
  if (name == "sinh") return std::sinh(x);
  if (name == "cosh") return std::cosh(x);
  if (name == "tanh") return std::tanh(x);
  unsupported({}, fmt::format("the function `{}` of a float", name));
}

template <class Float>
Float binary_function(std::string_view name, Float x, Float y) {
  if (name == "powf") return std::pow(x, y);
  if (name == "atan2") return std::atan2(x, y);
  if (name == "hypot") return std::hypot(x, y);
  if (name == "copysign") return std::copysign(x, y);
  if (name == "min") return y < x || std::isnan(x) ? y : x;
  if (name == "max") return y > x || std::isnan(x) ? y : x;
  unsupported({}, fmt::format("the function `{}` of two floats", name));
}

// By repeated squaring, which rounds as the compiler's runtime does.
template <class Float>
Float integer_power(Float base, std::int32_t exponent) {
  Float product = 1;
  for (std::int32_t rest = exponent; rest != 0; rest /= 2) {
    if (rest % 2 != 0) product *= base;
    base *= base;
  }
  return exponent < 0 ? 1 / product : product;
}

void float_unary(Call call) {
  const std::string name = call.machine.text_at(call.in[0]);
  *call.out = with_float(call.in[1], [&](auto x) { return float_cell(unary_function(name, x)); });
}

void float_binary(Call call) {
  const std::string name = call.machine.text_at(call.in[0]);
  *call.out = with_float(call.in[1], [&]<class Float>(Float x) {
    return float_cell(binary_function(name, x, float_in<Float>(call.in[2])));
  });
}

void float_powi(Call call) {
  const auto exponent = static_cast<std::int32_t>(expect(call.in[1], Tag::kI32).low);
  *call.out =
      with_float(call.in[0], [&](auto x) { return float_cell(integer_power(x, exponent)); });
}

void float_mul_add(Call call) {
  *call.out = with_float(call.in[0], [&]<class Float>(Float x) {
    return float_cell(std::fma(x, float_in<Float>(call.in[1]), float_in<Float>(call.in[2])));
  });
}

void give_text(Call call, const std::string& text) {
  Process& process = call.machine.process();
  if (process.last_text.is(Tag::kPointer))
    process.memory.release(std::exchange(process.last_text, {}));
  process.steps += text.size();
  *call.out = process.last_text = process.memory.allocate_text(text);
}

void format_integer(Call call) {
  const auto radix = static_cast<unsigned>(call.in[1].low);
  give_text(call, integer_text(number_in(call, 0), radix, call.in[2].low != 0));
}

void format_float(Call call) {
  const auto precision = static_cast<std::int64_t>(call.in[2].low);
  give_text(call, float_text(number_in(call, 0), static_cast<char>(call.in[1].low), precision));
}

void read_float(Call call) {
  const std::optional<Cell> value =
      parse_float(call.machine.text_at(call.in[0]), call.subject->tag);
  call.out[0] = value.value_or(Cell::scalar(call.subject->tag, 0));
  call.out[1] = Cell::boolean(value.has_value());
}

constexpr Intrinsic kNumberIntrinsics[] = {
    {"wrapping_add", wrapping<BinaryOp::kAdd>, true},
    {"wrapping_sub", wrapping<BinaryOp::kSub>, true},
    {"wrapping_mul", wrapping<BinaryOp::kMul>, true},
    {"overflowing_add", overflowing<BinaryOp::kAdd>, true},
    {"overflowing_sub", overflowing<BinaryOp::kSub>, true},
    {"overflowing_mul", overflowing<BinaryOp::kMul>, true},
    {"count_ones", count_ones, true},
    {"leading_zeros", leading_zeros, true},
    {"trailing_zeros", trailing_zeros, true},
    {"swap_bytes", reverse_groups<8>, true},
    {"reverse_bits", reverse_groups<1>, true},
    {"float_unary", float_unary},
    {"float_binary", float_binary},
    {"float_powi", float_powi},
    {"float_mul_add", float_mul_add},
    {"integer_text", format_integer, true},
    {"float_text", format_float, true},
    {"parse_float", read_float, true},
};

}  // namespace

std::span<const Intrinsic> number_intrinsics() { return kNumberIntrinsics; }

}  // namespace fieldspec::eval
