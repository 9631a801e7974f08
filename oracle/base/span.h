// Places in source text.
#pragma once

#include <cstdint>

namespace fieldspec {

// An index into SourceMap's marks. Text that no macro produced has mark 0.
using MarkId = std::uint32_t;

// Byte offsets into the concatenation of all files of a world. Offset 0 is in no file.
struct Span {
  std::uint32_t lo = 0;
  std::uint32_t hi = 0;
  MarkId mark = 0;

  friend bool operator==(Span, Span) = default;
};

}  // namespace fieldspec
