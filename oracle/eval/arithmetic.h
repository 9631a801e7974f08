// The built-in operators and casts on scalars, as in a build with overflow checks.
#pragma once

#include <bit>
#include <cstdint>

#include "oracle/eval/cell.h"
#include "oracle/syntax/operators.h"

namespace fieldspec::eval {

// Each returns the message of its panic and leaves `result` alone, or returns null.
const char* apply_unary(UnaryOp op, const Cell& operand, Cell& result);
const char* apply_binary(BinaryOp op, const Cell& left, const Cell& right, Cell& result);
const char* apply_shift(BinaryOp op, const Cell& left, const Cell& right, Cell& result);

struct Wrapped {
  Cell value;
  bool has_overflowed;
};
// `+`, `-` or `*` of integers.
Wrapped apply_wrapping(BinaryOp op, const Cell& left, const Cell& right);

// rustc's own arithmetic makes a positive NaN where the processor's makes a negative one.
void clear_sign_of_nan(Cell& value);

// `value as T`.
Cell convert(const Cell& value, Tag target);

constexpr u128 mask_of(Tag tag) { return ~u128{0} >> (128 - width_of(tag)); }

// The low bits of `bits`, as an integer of that type.
inline Cell integer(Tag tag, u128 bits) { return Cell::scalar(tag, bits & mask_of(tag)); }

// Extended to 128 bits, with its sign if it has one.
inline u128 extended(const Cell& value) {
  if (!is_signed(value.tag)) return value.bits();
  const unsigned spare = 128 - width_of(value.tag);
  return static_cast<u128>(static_cast<i128>(value.bits() << spare) >> spare);
}

inline Cell float_cell(float value) {
  return Cell::scalar(Tag::kF32, std::bit_cast<std::uint32_t>(value));
}
inline Cell float_cell(double value) {
  return Cell::scalar(Tag::kF64, std::bit_cast<std::uint64_t>(value));
}

// Calls `visit` with the float in `value`, as a `float` or a `double`.
template <class Visit>
auto with_float(const Cell& value, const Visit& visit) {
  if (value.is(Tag::kF32))
    return visit(std::bit_cast<float>(static_cast<std::uint32_t>(value.low)));
  return visit(std::bit_cast<double>(expect(value, Tag::kF64).low));
}

template <class Float>
Float float_in(const Cell& value) {
  return with_float(value, [](auto number) { return static_cast<Float>(number); });
}

}  // namespace fieldspec::eval
