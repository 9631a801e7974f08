// Numbers as Rust writes and reads them. library/model/intrinsics.rs describes the parameters.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "oracle/eval/cell.h"

namespace fieldspec::eval {

std::string integer_text(const Cell& value, unsigned radix, bool is_upper);
std::string float_text(const Cell& value, char style, std::int64_t precision);
std::optional<Cell> parse_float(std::string text, Tag type);

}  // namespace fieldspec::eval
