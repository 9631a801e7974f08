// Integers of up to 128 bits, and floats.
#include "oracle/eval/arithmetic.h"

#include <cmath>

#include "oracle/base/context.h"

namespace fieldspec::eval {
namespace {

template <class Number>
bool compare(BinaryOp op, Number left, Number right) {
  switch (op) {
    case BinaryOp::kEq:
      return left == right;
    case BinaryOp::kNe:
      return left != right;
    case BinaryOp::kLt:
      return left < right;
    case BinaryOp::kLe:
      return left <= right;
    case BinaryOp::kGt:
      return left > right;
    default:
      return left >= right;
  }
}

template <class Float>
Cell float_operation(BinaryOp op, Float left, Float right) {
  switch (op) {
    case BinaryOp::kAdd:
      return float_cell(left + right);
    case BinaryOp::kSub:
      return float_cell(left - right);
    case BinaryOp::kMul:
      return float_cell(left * right);
    case BinaryOp::kDiv:
      return float_cell(left / right);
    case BinaryOp::kRem:
      return float_cell(std::fmod(left, right));
    default:
      return Cell::boolean(compare(op, left, right));
  }
}

template <class Wide>
bool overflows(BinaryOp op, Wide left, Wide right, Wide& result) {
  if (op == BinaryOp::kAdd) return __builtin_add_overflow(left, right, &result);
  if (op == BinaryOp::kSub) return __builtin_sub_overflow(left, right, &result);
  return __builtin_mul_overflow(left, right, &result);
}

i128 signed_value(const Cell& value) { return static_cast<i128>(extended(value)); }

u128 sign_bit(Tag tag) { return u128{1} << (width_of(tag) - 1); }

const char* divide(BinaryOp op, const Cell& left, const Cell& right, Cell& result) {
  const bool is_quotient = op == BinaryOp::kDiv;
  if (right.bits() == 0) {
    return is_quotient ? "attempt to divide by zero"
                       : "attempt to calculate the remainder with a divisor of zero";
  }
  if (!is_signed(left.tag)) {
    result =
        integer(left.tag, is_quotient ? left.bits() / right.bits() : left.bits() % right.bits());
    return nullptr;
  }
  const i128 dividend = signed_value(left);
  const i128 divisor = signed_value(right);
  if (divisor == -1 && left.bits() == sign_bit(left.tag)) {
    return is_quotient ? "attempt to divide with overflow"
                       : "attempt to calculate the remainder with overflow";
  }
  result =
      integer(left.tag, static_cast<u128>(is_quotient ? dividend / divisor : dividend % divisor));
  return nullptr;
}

const char* overflow_message(BinaryOp op) {
  if (op == BinaryOp::kAdd) return "attempt to add with overflow";
  if (op == BinaryOp::kSub) return "attempt to subtract with overflow";
  return "attempt to multiply with overflow";
}

// Rounds towards zero and saturates. Every `float` is exactly a `double`.
Cell float_to_integer(double value, Tag target) {
  if (std::isnan(value)) return integer(target, 0);
  const int magnitude_bits = static_cast<int>(width_of(target)) - (is_signed(target) ? 1 : 0);
  const double bound = std::ldexp(1.0, magnitude_bits);
  if (!is_signed(target)) {
    if (value >= bound) return integer(target, mask_of(target));
    return integer(target, value <= 0 ? 0 : static_cast<u128>(value));
  }
  if (value >= bound) return integer(target, sign_bit(target) - 1);
  if (value <= -bound) return integer(target, sign_bit(target));
  return integer(target, static_cast<u128>(static_cast<i128>(value)));
}

template <class Float>
Cell to_float(const Cell& value) {
  if (is_float(value.tag)) return float_cell(float_in<Float>(value));
  return float_cell(is_signed(value.tag) ? static_cast<Float>(signed_value(value))
                                         : static_cast<Float>(value.bits()));
}

}  // namespace

Wrapped apply_wrapping(BinaryOp op, const Cell& left, const Cell& right) {
  u128 wide = 0;
  bool has_overflowed = false;
  if (is_signed(left.tag)) {
    i128 exact = 0;
    has_overflowed = overflows(op, signed_value(left), signed_value(right), exact);
    wide = static_cast<u128>(exact);
  } else {
    has_overflowed = overflows(op, left.bits(), right.bits(), wide);
  }
  const Cell value = integer(left.tag, wide);
  return {value, has_overflowed || extended(value) != wide};
}

const char* apply_unary(UnaryOp op, const Cell& operand, Cell& result) {
  const Tag tag = operand.tag;
  if (op == UnaryOp::kNot) {
    result = integer(tag, ~operand.bits());
  } else if (is_float(tag)) {
    result = Cell::scalar(tag, operand.bits() ^ sign_bit(tag));
  } else if (operand.bits() == sign_bit(tag)) {
    return "attempt to negate with overflow";
  } else {
    result = integer(tag, -operand.bits());
  }
  return nullptr;
}

const char* apply_binary(BinaryOp op, const Cell& left, const Cell& right, Cell& result) {
  const Tag tag = left.tag;
  if (is_float(tag)) {
    result = with_float(left, [&]<class Float>(Float number) {
      return float_operation(op, number, float_in<Float>(right));
    });
    return nullptr;
  }
  switch (op) {
    case BinaryOp::kAdd:
    case BinaryOp::kSub:
    case BinaryOp::kMul: {
      const Wrapped wrapped = apply_wrapping(op, left, right);
      if (wrapped.has_overflowed) return overflow_message(op);
      result = wrapped.value;
      break;
    }
    case BinaryOp::kDiv:
    case BinaryOp::kRem:
      return divide(op, left, right, result);
    case BinaryOp::kBitAnd:
      result = Cell::scalar(tag, left.bits() & right.bits());
      break;
    case BinaryOp::kBitOr:
      result = Cell::scalar(tag, left.bits() | right.bits());
      break;
    case BinaryOp::kBitXor:
      result = Cell::scalar(tag, left.bits() ^ right.bits());
      break;
    default:
      if (tag == Tag::kFunction && left.type() != right.type()) {
        unsupported({}, "a comparison of the addresses of two functions");
      }
      result = Cell::boolean(is_signed(tag) ? compare(op, signed_value(left), signed_value(right))
                                            : compare(op, left.bits(), right.bits()));
  }
  return nullptr;
}

const char* apply_shift(BinaryOp op, const Cell& left, const Cell& right, Cell& result) {
  if (extended(right) >= width_of(left.tag)) {
    return op == BinaryOp::kShl ? "attempt to shift left with overflow"
                                : "attempt to shift right with overflow";
  }
  if (op == BinaryOp::kShl) {
    result = integer(left.tag, left.bits() << right.low);
  } else if (is_signed(left.tag)) {
    result = integer(left.tag, static_cast<u128>(signed_value(left) >> right.low));
  } else {
    result = integer(left.tag, left.bits() >> right.low);
  }
  return nullptr;
}

void clear_sign_of_nan(Cell& value) {
  if (is_float(value.tag) && std::isnan(float_in<double>(value))) {
    value = Cell::scalar(value.tag, value.bits() & ~sign_bit(value.tag));
  }
}

Cell convert(const Cell& value, Tag target) {
  if (value.is(Tag::kFunction)) unsupported({}, "the address of a function");
  if (value.is(Tag::kPointer)) {
    if (value.allocation != 0) unsupported({}, "the address of a value, as a number");
    return integer(target, value.low);
  }
  if (target == Tag::kF32) return to_float<float>(value);
  if (target == Tag::kF64) return to_float<double>(value);
  if (is_float(value.tag)) return float_to_integer(float_in<double>(value), target);
  return integer(target, extended(value));
}

}  // namespace fieldspec::eval
