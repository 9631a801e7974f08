// What can be known of addresses without having any.
#pragma once

#include <cstdint>

#include "oracle/eval/layout.h"
#include "oracle/eval/memory.h"

namespace fieldspec::eval {

// Unsupported where the answer is the compiler's or the allocator's to choose. `has_extent` says
// that both pointees are of one type, which takes up room.
bool same_address(const Memory& memory, const Cell& left, const Cell& right, bool has_extent);

// What a pointer to `type` finds first, through arrays and wrappers. Two types with the same
// innermost type lie alike in cells and in bytes.
Ty innermost_type(World& world, Ty type);
Cell retype(World& world, Cell pointer, Ty from, Ty to);

// The cells that `pointer` designates, with those of a slice at their end.
Cell* pointee_of(const Memory& memory, const Cell& pointer, const Layout& layout);

// In cells, within one allocation.
std::int64_t distance_between(const Memory& memory, const Cell& pointer, const Cell& origin);

// Moves by `count` values of `size` cells each, within the allocation or to its end.
Cell displace(const Memory& memory, Cell pointer, std::int64_t count, std::uint32_t size);

}  // namespace fieldspec::eval
