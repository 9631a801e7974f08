// Finds places, and makes and compares pointers.
#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/functions.h"
#include "oracle/eval/machine.h"
#include "oracle/eval/pointers.h"
#include "oracle/eval/transmute.h"
#include "oracle/resolve/def.h"

namespace fieldspec::eval {

Machine::Location Machine::locate(const Access& place, bool is_read) {
  using Kind = Access::Step::Kind;
  Location location{top_.cells + place.cell(), {}};
  const auto advance = [&](std::uint64_t cells) {
    if (location.in_frame != nullptr) {
      location.in_frame += cells;
    } else {
      if (cells > kMaxCells - std::min<std::uint64_t>(location.pointer.offset(), kMaxCells)) {
        undefined("an access out of bounds");
      }
      if (cells != 0 && location.pointer.allocation == 0)
        unsupported({}, "an offset from a bare address");
      location.pointer.low += cells;
    }
  };
  for (const Access::Step& step : place.steps) {
    switch (step.kind) {
      case Kind::kOffset:
        advance(step.amount);
        break;
      case Kind::kDeref:
        location = {nullptr, expect(*cells_of(location, 1, false), Tag::kPointer)};
        break;
      case Kind::kIndex:
        advance(top_.cells[step.amount].low * step.stride);
        break;
      case Kind::kFromEnd:
        advance((location.pointer.length() - step.amount) * step.stride);
        break;
      case Kind::kShorten:
        location.pointer.set_metadata(Cell::with_length(location.pointer.length() - step.amount));
        break;
      case Kind::kWriteUnion:
        *cells_of(location, 1, true) = Cell::scalar(Tag::kHead, step.amount);
        break;
      case Kind::kMakeHead:
        *cells_of(location, 1, false) = Cell::scalar(Tag::kHead, 0);
        break;
      case Kind::kReadUnion:
        read_union(*step.whole, cells_of(location, step.whole->size, false), step.amount, is_read);
        break;
    }
  }
  return location;
}

void Machine::read_union(const Layout& layout, Cell* cells, std::uint32_t field, bool is_read) {
  const std::size_t written = variant_in(*cells, layout.fields().size());
  if (written == field) return;
  const Layout::Field& from = layout.fields()[written];
  const Layout::Field& to = layout.fields()[field];
  const auto is_uninitialised = [](const Cell& cell) { return cell.is(Tag::kUninit); };
  if (is_read && to.layout->kind == Layout::Kind::kScalar &&
      std::all_of(cells + 1, cells + layout.size, is_uninitialised)) {
    refuse_cell(cells[to.offset]);
  }
  std::vector<Cell> value(to.layout->size);
  if (!transmute(world_, *from.layout, cells + from.offset, *to.layout, value.data()) &&
      !is_compile_time()) {
    unsupported({}, "the use of a union through a field that has no such value");
  }
  std::ranges::copy(value, cells + to.offset);
  *cells = Cell::scalar(Tag::kHead, field);
}

Cell Machine::pointer_to(const Access& place, const Location& location) {
  if (location.in_frame == nullptr) return location.pointer;
  Cell* local = top_.cells + place.local;
  Cell& address = top_.cells[place.address];
  if (address.is(Tag::kUninit)) address = process_.memory.expose_local(local, place.local_size);
  Cell pointer = address;
  pointer.low += static_cast<std::uint64_t>(location.in_frame - local);
  return pointer;
}

void Machine::release(Cell& address) {
  if (address.is(Tag::kUninit)) return;
  process_.memory.release(address);
  address = {};
}

// At compile time a static may not have its value yet, and its value may not be changed.
void Machine::check_static_access(const Cell& pointer, bool writes) {
  const Def* owner = process_.memory.allocation_of(pointer).owner;
  if (owner == nullptr) return;
  if (owner == subject_) fail("the static is used by its own initialiser");
  if (!owner->crate->is_std && !has_body(*owner)) fail("it uses a foreign static");
  if (writes) fail("it changes a static");
  if (subject_->kind != DefKind::kStatic && is_mutable_static(world_, *owner)) {
    fail("it reads a static that can change");
  }
  initialise_static(world_, *owner);
}

bool Machine::compare_pointers(const Op& op) {
  const Cell& left = top_.cells[op.a];
  const Cell& right = top_.cells[op.b];
  if (op.binary == BinaryOp::kEq || op.binary == BinaryOp::kNe) {
    const bool has_metadata = op.detail != 0;
    const bool is_equal = (!has_metadata || left.high == right.high) &&
                          same_address(process_.memory, left, right, has_metadata || op.size != 0);
    return is_equal == (op.binary == BinaryOp::kEq);
  }
  const std::int64_t distance = distance_between(process_.memory, left, right);
  if (op.detail != 0 || op.size == 0) unsupported({}, "the order of two addresses");
  switch (op.binary) {
    case BinaryOp::kLt:
      return distance < 0;
    case BinaryOp::kLe:
      return distance <= 0;
    case BinaryOp::kGt:
      return distance > 0;
    default:
      return distance >= 0;
  }
}

}  // namespace fieldspec::eval
