// Allocations and the stack, counted against the limit on memory.
#include "oracle/eval/memory.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>

#include "oracle/base/context.h"

namespace fieldspec::eval {
namespace {

constexpr std::uint32_t kFirstChunkCells = 512;
constexpr std::uint32_t kLargestChunkCells = 1U << 16U;
// What an allocation costs besides its cells: its record, twice while the table grows, and
// malloc's.
constexpr std::uint64_t kAllocationOverhead = 2 * sizeof(Allocation) + 16;

}  // namespace

void undefined(const char* what) {
  throw Unsupported{{}, std::string("undefined behaviour: ") + what, true};
}

void refuse_cell(const Cell& found) {
  if (found.is(Tag::kUninit)) undefined("the use of an uninitialised value");
  if (found.is(Tag::kDropped)) undefined("the use of a value that has been dropped");
  if (found.is(Tag::kInvalid)) unsupported({}, "the use of an invalid value");
  unsupported({}, "reading memory as another type than was written");
}

std::uint32_t cells_for(std::uint64_t count, std::uint32_t size) {
  if (size != 0 && count > kMaxCells / size) throw LimitExceeded{kMemoryLimit, {}};
  return static_cast<std::uint32_t>(count * size);
}

std::string text_in(const Cell* bytes, std::uint64_t length) {
  std::string text(length, '\0');
  for (std::uint64_t i = 0; i < length; ++i) {
    text[i] = static_cast<char>(expect(bytes[i], Tag::kU8).low);
  }
  return text;
}

Memory::Memory() : allocations_(kDangling + 1) { allocations_[kDangling].cells = &nothing_; }

Memory::~Memory() {
  for (const Allocation& allocation : allocations_) {
    if (allocation.kind > Allocation::Kind::kLocal) std::free(allocation.cells);
  }
  for (const Chunk& chunk : stack_) std::free(chunk.cells);
}

// From calloc, so that the untouched pages of a large run cost nothing.
Cell* Memory::take_cells(std::uint32_t size) {
  const std::uint64_t bytes = size * sizeof(Cell) + kAllocationOverhead;
  enforce(kMemoryLimit, bytes_ + bytes, {});
  void* cells = std::calloc(std::max(size, 1U), sizeof(Cell));
  if (cells == nullptr) throw std::bad_alloc();
  bytes_ += bytes;
  return static_cast<Cell*>(cells);
}

void Memory::return_cells(Cell* cells, std::uint32_t size) {
  bytes_ -= size * sizeof(Cell) + kAllocationOverhead;
  std::free(cells);
}

Cell Memory::add_allocation(Allocation::Kind kind, Cell* cells, std::uint32_t size,
                            const Def* owner) {
  if (vacant_.empty()) {
    vacant_.push_back(static_cast<std::uint32_t>(allocations_.size()));
    allocations_.emplace_back();
  }
  const std::uint32_t number = vacant_.back();
  vacant_.pop_back();
  Allocation& allocation = allocations_[number];
  allocation = {cells, size, allocation.generation, kind, owner};
  return Cell::pointer(number, std::uint64_t{allocation.generation} << 32U);
}

Cell Memory::allocate(Allocation::Kind kind, std::uint32_t size, const Def* owner) {
  return add_allocation(kind, take_cells(size), size, owner);
}

Cell Memory::expose_local(Cell* local, std::uint32_t size) {
  return add_allocation(Allocation::Kind::kLocal, local, size, nullptr);
}

Cell Memory::allocate_text(std::string_view text) {
  Cell pointer = allocate(Allocation::Kind::kConstant, cells_for(text.size(), 1));
  Cell* cell = allocations_[pointer.allocation].cells;
  for (const char byte : text) *cell++ = Cell::scalar(Tag::kU8, static_cast<unsigned char>(byte));
  pointer.high = text.size();
  return pointer;
}

void Memory::release(const Cell& pointer) {
  Allocation& allocation = allocations_[pointer.allocation];
  if (allocation.kind != Allocation::Kind::kLocal) return_cells(allocation.cells, allocation.size);
  allocation = {.generation = allocation.generation + 1};
  vacant_.push_back(pointer.allocation);
}

void Memory::free_heap(const Cell& pointer) {
  if (pointer.allocation == kDangling) return;
  if (allocation_of(pointer).kind != Allocation::Kind::kHeap || pointer.offset() != 0) {
    undefined("freeing what was not allocated");
  }
  release(pointer);
}

std::uint16_t Memory::number_of_type(Ty type) {
  const auto number = static_cast<std::size_t>(std::ranges::find(types_, type) - types_.begin());
  if (number > UINT16_MAX) unsupported({}, "casts of pointers to this many types");
  if (number == types_.size()) types_.push_back(type);
  return static_cast<std::uint16_t>(number);
}

Cell* Memory::push(std::uint32_t size) {
  if (size == 0) return &nothing_;
  while (chunk_ < stack_.size() && stack_[chunk_].size - stack_[chunk_].used < size) ++chunk_;
  if (chunk_ == stack_.size()) {
    const std::uint32_t usual =
        stack_.empty() ? kFirstChunkCells : std::min(2 * stack_.back().size, kLargestChunkCells);
    const std::uint32_t capacity = std::max(size, usual);
    stack_.push_back({take_cells(capacity), capacity, 0});
  }
  Chunk& chunk = stack_[chunk_];
  Cell* cells = chunk.cells + chunk.used;
  chunk.used += size;
  std::memset(cells, 0, size * sizeof(Cell));
  return cells;
}

void Memory::pop(std::uint32_t size) {
  if (size == 0) return;
  while (stack_[chunk_].used == 0) --chunk_;
  stack_[chunk_].used -= size;
  while (chunk_ > 0 && stack_[chunk_].used == 0) --chunk_;
}

}  // namespace fieldspec::eval
