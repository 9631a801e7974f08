// The unit of the interpreter's memory. A value is a tree of cells, kept in order in one run.
#pragma once

#include <cstddef>
#include <cstdint>

#include "oracle/types/ty.h"

namespace fieldspec::eval {

using types::Args;
using types::Ty;
using types::TyKind;

enum class Tag : std::uint8_t {
  kUninit,
  // In the order of types::IntTy.
  kI8,
  kI16,
  kI32,
  kI64,
  kI128,
  kIsize,
  kU8,
  kU16,
  kU32,
  kU64,
  kU128,
  kUsize,
  kBool,
  kChar,
  kF32,
  kF64,
  kHead,  // Of an aggregate: its variant number, or the field of a union that was last written.
  kPointer,
  kFunction,
  // A pointer that has been cast to a type which is not there. It is good only for casting back.
  kRetyped,
  kDropped,  // The first cell that a drop would look at, after `drop_in_place`.
  kInvalid,  // Bytes that are no value of their type, as a `bool` of 3. They can only be copied.
};

constexpr Tag tag_of(types::IntTy type) { return static_cast<Tag>(static_cast<int>(type) + 1); }
constexpr bool is_integer(Tag tag) { return tag >= Tag::kI8 && tag <= Tag::kUsize; }
constexpr bool is_signed(Tag tag) { return tag >= Tag::kI8 && tag <= Tag::kIsize; }
constexpr bool is_pointer(Tag tag) { return tag == Tag::kPointer || tag == Tag::kRetyped; }
constexpr bool is_float(Tag tag) { return tag == Tag::kF32 || tag == Tag::kF64; }

// Of a scalar. A `bool` has one bit.
constexpr unsigned width_of(Tag tag) {
  constexpr std::uint8_t kWidths[] = {0,  8, 16, 32, 64, 128, 64, 8,  16, 32, 64, 128,
                                      64, 1, 32, 32, 64, 32,  64, 64, 64, 0,  0};
  return kWidths[static_cast<int>(tag)];
}

// Gives up on a program whose behaviour is undefined. The machine supplies the place.
[[noreturn]] void undefined(const char* what);

// All zeros is an uninitialised cell.
struct Cell {
  Tag tag;
  // Whether `high` is a type. A program can put any number there, but cannot set this.
  bool has_type;
  std::uint16_t stored_type;  // Of a kRetyped: the type that is there, in Memory's table.
  // Of a pointer: its number in Memory, or 0 for a bare address.
  std::uint32_t allocation;
  // A scalar's bits, zero-extended. A pointer has the generation of its allocation in the upper
  // half of `low` and its offset in the lower, and its pointee's length or type in `high`.
  std::uint64_t low;
  std::uint64_t high;

  static Cell scalar(Tag tag, u128 bits) {
    return {tag,
            false,
            0,
            0,
            static_cast<std::uint64_t>(bits),
            static_cast<std::uint64_t>(bits >> 64U)};
  }
  static Cell boolean(bool value) { return scalar(Tag::kBool, value ? 1 : 0); }
  static Cell usize(std::uint64_t value) { return scalar(Tag::kUsize, value); }
  static Cell pointer(std::uint32_t allocation, std::uint64_t position) {
    return {Tag::kPointer, false, 0, allocation, position, 0};
  }
  static Cell function(Ty callable) {
    return {Tag::kFunction, true, 0, 0, 0, reinterpret_cast<std::uintptr_t>(callable)};
  }

  [[nodiscard]] u128 bits() const { return (u128{high} << 64U) | low; }
  [[nodiscard]] bool is(Tag other) const { return tag == other; }
  [[nodiscard]] std::uint32_t offset() const { return static_cast<std::uint32_t>(low); }
  [[nodiscard]] std::uint32_t generation() const { return static_cast<std::uint32_t>(low >> 32U); }
  [[nodiscard]] std::uint64_t length() const { return high; }
  // What a pointer to a `dyn` points to, or the item or closure that a function pointer calls.
  [[nodiscard]] Ty type() const {
    if (!has_type) undefined("the use of a pointer that has no vtable or function");
    return reinterpret_cast<Ty>(high);  // NOLINT(performance-no-int-to-ptr)
  }

  // Gives a pointer the length or the type that `metadata` has.
  void set_metadata(const Cell& metadata) {
    has_type = metadata.has_type;
    high = metadata.high;
  }
  static Cell with_length(std::uint64_t length) { return {Tag::kPointer, false, 0, 0, 0, length}; }
};

[[noreturn]] void refuse_cell(const Cell& found);

inline const Cell& expect(const Cell& cell, Tag tag) {
  if (cell.tag != tag) refuse_cell(cell);
  return cell;
}

// A pointer of either tag.
inline const Cell& expect_pointer(const Cell& cell) {
  if (!is_pointer(cell.tag)) refuse_cell(cell);
  return cell;
}

// The variant that an enum's head numbers, if the enum has that many.
inline std::size_t variant_in(const Cell& head, std::size_t variant_count) {
  if (expect(head, Tag::kHead).low >= variant_count) refuse_cell(head);
  return head.low;
}

}  // namespace fieldspec::eval
