// Compares and moves pointers.
#include "oracle/eval/pointers.h"

#include "oracle/base/context.h"
#include "oracle/eval/process.h"

namespace fieldspec::eval {
namespace {

bool is_within(const Memory& memory, const Cell& pointer) {
  return memory.is_live(pointer) && pointer.offset() < memory.allocation_of(pointer).size;
}

bool may_be_merged(const Memory& memory, const Cell& pointer) {
  return memory.allocation_of(pointer).kind == Allocation::Kind::kConstant;
}

}  // namespace

bool same_address(const Memory& memory, const Cell& left, const Cell& right, bool has_extent) {
  expect_pointer(left);
  expect_pointer(right);
  if (left.is(Tag::kRetyped) || right.is(Tag::kRetyped)) {
    // Two parts of one value may start at one address. Two values that take up room may not.
    const auto plain = [](const Cell& each) { return Cell::pointer(each.allocation, each.low); };
    return same_address(memory, plain(left), plain(right), left.allocation != right.allocation);
  }
  if (left.allocation == right.allocation && left.low == right.low) {
    // Fields of no size are placed at will, so their cells say nothing of their addresses.
    const bool is_placed = has_extent || left.allocation == 0 || left.offset() == 0;
    if (is_placed) return true;
  } else if (left.allocation == 0 || right.allocation == 0) {
    const Cell& bare = left.allocation == 0 ? left : right;
    if (left.allocation == right.allocation || bare.low == 0) return false;
  } else if (left.allocation == right.allocation && left.generation() == right.generation()) {
    if (has_extent) return false;
  } else if (is_within(memory, left) && is_within(memory, right)) {
    if (has_extent && !(may_be_merged(memory, left) && may_be_merged(memory, right))) return false;
  }
  unsupported({}, "a comparison of addresses that the language does not fix");
}

Ty innermost_type(World& world, Ty type) {
  const Layout* layout = &unwrapped(layout_of(world, type));
  while (layout->element != nullptr) layout = &unwrapped(*layout->element);
  return layout->type;
}

Cell retype(World& world, Cell pointer, Ty from, Ty to) {
  if (expect_pointer(pointer).allocation == 0 ||
      pointer.allocation == Memory::dangling().allocation) {
    return pointer;
  }
  Memory& memory = world.scratch<Process>().memory;
  if (pointer.is(Tag::kRetyped)) {
    from = memory.stored_type_of(pointer);
  } else if (from->is(types::TyKind::kDyn)) {
    from = innermost_type(world, pointer.type());
  }
  pointer.tag = from == to ? Tag::kPointer : Tag::kRetyped;
  if (from != to) pointer.stored_type = memory.number_of_type(from);
  return pointer;
}

Cell* pointee_of(const Memory& memory, const Cell& pointer, const Layout& layout) {
  std::uint64_t size = layout.size;
  const Layout* tail = &layout;
  while (tail->kind == Layout::Kind::kStruct && !tail->is_sized)
    tail = tail->fields().back().layout;
  if (tail->kind == Layout::Kind::kSlice) size += cells_for(pointer.length(), tail->element->size);
  return memory.at(pointer, size);
}

std::int64_t distance_between(const Memory& memory, const Cell& pointer, const Cell& origin) {
  if (&memory.allocation_of(pointer) != &memory.allocation_of(origin)) {
    unsupported({}, "the distance between two allocations");
  }
  return std::int64_t{pointer.offset()} - std::int64_t{origin.offset()};
}

Cell displace(const Memory& memory, Cell pointer, std::int64_t count, std::uint32_t size) {
  if (count == 0 || size == 0) return pointer;
  const i128 offset = pointer.offset() + i128{count} * size;
  if (offset < 0 || offset > memory.allocation_of(pointer).size) {
    undefined("moving a pointer out of its allocation");
  }
  pointer.low += static_cast<std::uint64_t>(count * size);
  return pointer;
}

}  // namespace fieldspec::eval
