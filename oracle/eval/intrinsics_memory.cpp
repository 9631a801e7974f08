// The intrinsics for memory and pointers.
#include <algorithm>
#include <cstring>

#include "oracle/base/context.h"
#include "oracle/eval/arithmetic.h"
#include "oracle/eval/intrinsics.h"
#include "oracle/eval/machine.h"
#include "oracle/eval/pointers.h"
#include "oracle/eval/transmute.h"

namespace fieldspec::eval {
namespace {

Memory& memory_of(Call call) { return call.machine.process().memory; }

std::uint64_t count_in(const Cell& cell) { return expect(cell, Tag::kUsize).low; }

Cell* subject_at(Call call, const Cell& pointer, bool writes) {
  call.machine.count_steps(call.subject->size);
  return call.machine.cells_at(pointer, call.subject->size, writes);
}

void allocate_values(Call call) {
  const std::uint32_t size = cells_for(count_in(call.in[0]), call.subject->size);
  call.machine.count_steps(size);
  *call.out = memory_of(call).allocate(Allocation::Kind::kHeap, size);
}

void test_null(Call call) {
  *call.out = Cell::boolean(expect_pointer(call.in[0]).allocation == 0 && call.in[0].low == 0);
}

void offset_pointer(Call call) {
  const auto count = static_cast<std::int64_t>(expect(call.in[1], Tag::kIsize).low);
  *call.out = displace(memory_of(call), call.in[0], count, call.subject->size);
}

void measure_offset(Call call) {
  if (call.subject->size == 0) unsupported({}, "the distance between values of no size");
  const std::int64_t cells = distance_between(memory_of(call), call.in[0], call.in[1]);
  *call.out = integer(Tag::kIsize, static_cast<u128>(cells / call.subject->size));
}

void compare_addresses(Call call) {
  const bool has_extent =
      call.types[0] == call.types[1] && (!call.subject->is_sized || call.subject->size != 0);
  *call.out = Cell::boolean(same_address(memory_of(call), call.in[0], call.in[1], has_extent));
}

void read_value(Call call) {
  std::memmove(call.out, subject_at(call, call.in[0], false), call.subject->size * sizeof(Cell));
}

void expect_initialised(World& world, const Layout& layout, const Cell* value) {
  world.guard_stack({});
  if (layout.kind == Layout::Kind::kStruct) {
    for (const Layout::Field& field : layout.fields())
      expect_initialised(world, *field.layout, value + field.offset);
  } else if (layout.kind == Layout::Kind::kArray && layout.element->size != 0) {
    for (std::uint64_t i = 0; i < layout.length; ++i)
      expect_initialised(world, *layout.element, value + i * layout.element->size);
  } else if (layout.kind == Layout::Kind::kScalar ||
             (layout.kind == Layout::Kind::kEnum && layout.variants.size() > 1)) {
    if (layout.size != 0 && value->is(Tag::kUninit)) refuse_cell(*value);
  }
}

void read_initialised(Call call) {
  read_value(call);
  // At compile time rustc copies the rest unseen, and looks only at the finished constant.
  if (!call.machine.is_compile_time() || call.subject->kind == Layout::Kind::kScalar)
    expect_initialised(call.machine.world(), *call.subject, call.out);
}

void write_value(Call call) {
  std::copy_n(call.in + 1, call.subject->size, subject_at(call, call.in[0], true));
}

void copy_values(Call call) {
  const std::uint32_t size = cells_for(count_in(call.in[2]), call.subject->size);
  call.machine.count_steps(size);
  const Cell* from = call.machine.cells_at(call.in[0], size, false);
  std::memmove(call.machine.cells_at(call.in[1], size, true), from, size * sizeof(Cell));
}

void swap_values(Call call) {
  Cell* first = subject_at(call, call.in[0], true);
  Cell* second = subject_at(call, call.in[1], true);
  for (std::uint32_t i = 0; i < call.subject->size; ++i) std::swap(first[i], second[i]);
}

void make_slice_pointer(Call call) {
  Cell pointer = expect_pointer(call.in[0]);
  pointer.set_metadata(Cell::with_length(count_in(call.in[1])));
  *call.out = pointer;
}

void order_bytes(Call call) {
  const int order = call.machine.text_at(call.in[0]).compare(call.machine.text_at(call.in[1]));
  *call.out = integer(Tag::kI32, static_cast<u128>(std::clamp(order, -1, 1)));
}

void transmute_value(Call call) {
  World& world = call.machine.world();
  if (!transmute(world, *call.subject, call.in, layout_of(world, call.types[1]), call.out) &&
      !call.machine.is_compile_time()) {
    undefined("making an invalid value");
  }
}

void make_zero_value(Call call) {
  if (!make_zeroed(call.machine.world(), *call.subject, call.out))
    undefined("zero bytes as a value of a type that has no such value");
}

constexpr Intrinsic kMemoryIntrinsics[] = {
    {"allocate", allocate_values, true},
    {"deallocate", [](Call call) { memory_of(call).free_heap(call.in[0]); }},
    {"dangling", [](Call call) { *call.out = Memory::dangling(); }},
    {"null", [](Call call) { *call.out = Cell::scalar(Tag::kPointer, 0); }},
    {"is_null", test_null},
    {"offset", offset_pointer, true},
    {"offset_from", measure_offset, true},
    {"same_address", compare_addresses, true},
    {"read", read_value, true},
    {"read_initialised", read_initialised, true},
    {"write", write_value, true},
    {"copy", copy_values, true},
    {"swap", swap_values, true},
    {"forget", [](Call) {}},
    {"uninit", [](Call call) { std::fill_n(call.out, call.subject->size, Cell{}); }, true},
    {"zeroed", make_zero_value, true},
    {"zero_bytes", [](Call call) { make_zeroed(call.machine.world(), *call.subject, call.out); },
     true},
    {"slice_from_parts", make_slice_pointer},
    {"slice_len", [](Call call) { *call.out = Cell::usize(expect_pointer(call.in[0]).length()); }},
    {"compare_bytes", order_bytes},
    {"transmute", transmute_value, true},
};

}  // namespace

std::span<const Intrinsic> memory_intrinsics() { return kMemoryIntrinsics; }

}  // namespace fieldspec::eval
