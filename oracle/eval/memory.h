// The allocations that pointers designate, and the stack on which frames lie.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/base/limits.h"
#include "oracle/eval/cell.h"

namespace fieldspec::eval {

inline constexpr std::uint64_t kMaxCells = kMemoryLimit.value / sizeof(Cell);

// The cells of `count` values of `size` cells each. Past the limit on memory, it throws.
std::uint32_t cells_for(std::uint64_t count, std::uint32_t size);

struct Allocation {
  enum class Kind : std::uint8_t {
    kFree,
    kLocal,  // Its cells are a frame's.
    kHeap,
    kConstant,  // rustc may give equal ones the same address.
    kStatic,
  };
  Cell* cells = nullptr;
  std::uint32_t size = 0;
  std::uint32_t generation = 0;  // Rises when it is freed, which makes its pointers dangle.
  Kind kind = Kind::kFree;
  const Def* owner = nullptr;  // Of a kStatic.
};

class Memory {
 public:
  Memory();
  Memory(const Memory&) = delete;
  Memory& operator=(const Memory&) = delete;
  ~Memory();

  // Each returns a pointer to the first cell.
  Cell allocate(Allocation::Kind kind, std::uint32_t size, const Def* owner = nullptr);
  Cell expose_local(Cell* local, std::uint32_t size);
  Cell allocate_text(std::string_view text);
  static Cell dangling() { return Cell::pointer(kDangling, 0); }

  void release(const Cell& pointer);
  void free_heap(const Cell& pointer);

  [[nodiscard]] bool is_live(const Cell& pointer) const {
    return pointer.allocation != 0 &&
           allocations_[pointer.allocation].generation == pointer.generation();
  }
  [[nodiscard]] const Allocation& allocation_of(const Cell& pointer) const {
    if (!is_live(expect(pointer, Tag::kPointer))) undefined("the use of a dangling pointer");
    return allocations_[pointer.allocation];
  }
  // The run of `count` cells that starts at `pointer`.
  [[nodiscard]] Cell* at(const Cell& pointer, std::uint64_t count) const {
    if (count == 0) return allocations_[kDangling].cells;
    const Allocation& allocation = allocation_of(pointer);
    if (count > allocation.size || pointer.offset() > allocation.size - count) {
      undefined("an access out of bounds");
    }
    return allocation.cells + pointer.offset();
  }

  // The table of types for Cell::stored_type.
  std::uint16_t number_of_type(Ty type);
  [[nodiscard]] Ty stored_type_of(const Cell& retyped) const { return types_[retyped.stored_type]; }

  // Uninitialised cells that stay where they are until they are popped, last first.
  Cell* push(std::uint32_t size);
  void pop(std::uint32_t size);

 private:
  static constexpr std::uint32_t kDangling = 1;

  struct Chunk {
    Cell* cells;
    std::uint32_t size;
    std::uint32_t used;
  };

  Cell* take_cells(std::uint32_t size);
  void return_cells(Cell* cells, std::uint32_t size);
  Cell add_allocation(Allocation::Kind kind, Cell* cells, std::uint32_t size, const Def* owner);

  std::vector<Allocation> allocations_;
  std::vector<std::uint32_t> vacant_;
  std::vector<Ty> types_;
  std::vector<Chunk> stack_;
  std::size_t chunk_ = 0;  // The one in use. Those after it are empty.
  std::uint64_t bytes_ = 0;
  Cell nothing_ = {};
};

std::string text_in(const Cell* bytes, std::uint64_t length);

}  // namespace fieldspec::eval
