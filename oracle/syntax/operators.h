// The operators, shared by every representation of a body.
#pragma once

#include <cstdint>

namespace fieldspec {

enum class UnaryOp : std::uint8_t { kNeg, kNot, kDeref };

enum class BinaryOp : std::uint8_t {
  kAdd,
  kSub,
  kMul,
  kDiv,
  kRem,
  kBitAnd,
  kBitOr,
  kBitXor,
  kShl,
  kShr,
  kEq,
  kNe,
  kLt,
  kLe,
  kGt,
  kGe,
  kAnd,
  kOr,
};

}  // namespace fieldspec
