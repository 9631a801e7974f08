// The names of the built-in types. Any definition may shadow them.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "oracle/base/symbol.h"

namespace fieldspec::resolve {

inline bool is_primitive_name(Symbol name) {
  static constexpr auto kNames = std::to_array<std::string_view>(
      {"usize", "i32", "u8", "bool", "u32", "str", "u64", "i64", "char", "f64", "f32", "isize",
       "i8", "i16", "u16", "i128", "u128", "f16", "f128"});
  return std::ranges::find(kNames, name.text()) != kNames.end();
}

}  // namespace fieldspec::resolve
