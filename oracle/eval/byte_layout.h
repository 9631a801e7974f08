// The size and alignment that rustc gives a type on x86-64. Unsupported where they are not certain.
#pragma once

#include <cstdint>

#include "oracle/eval/layout.h"

namespace fieldspec::eval {

struct ByteLayout {
  std::uint64_t size = 0;
  std::uint64_t align = 1;
  // The most invalid values that any one scalar in it has: an enum can use them for its variants.
  std::uint64_t niches = 0;
};

ByteLayout byte_layout_of(World& world, Ty type);
// The pointer supplies the length of a slice, or the type behind a `dyn`.
ByteLayout byte_layout_of_value(World& world, Ty type, const Cell& pointer);

}  // namespace fieldspec::eval
