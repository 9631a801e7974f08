// Finds places, and makes and compares pointers.
#include <algorithm>

#include "oracle/base/context.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/machine.h"
#include "oracle/eval/pointers.h"
#include "oracle/resolve/def.h"

namespace fieldspec::eval {

Machine::Spot Machine::locate(const Access& place) {
  using Kind = Access::Step::Kind;
  Spot spot{top_.cells + place.cell(), {}};
  const auto advance = [&](std::uint64_t cells) {
    if (spot.in_frame != nullptr) {
      spot.in_frame += cells;
    } else {
      if (cells > kMaxCells - std::min<std::uint64_t>(spot.pointer.offset(), kMaxCells)) {
        undefined("an access out of bounds");
      }
      if (cells != 0 && spot.pointer.allocation == 0)
        unsupported({}, "an offset from a bare address");
      spot.pointer.low += cells;
    }
  };
  for (const Access::Step& step : place.steps) {
    switch (step.kind) {
      case Kind::kOffset:
        advance(step.amount);
        break;
      case Kind::kDeref:
        spot = {nullptr, expect(*cells_of(spot, 1, false), Tag::kPointer)};
        break;
      case Kind::kIndex:
        advance(top_.cells[step.amount].low * step.stride);
        break;
      case Kind::kFromEnd:
        advance((spot.pointer.length() - step.amount) * step.stride);
        break;
      case Kind::kShorten:
        spot.pointer.set_metadata(Cell::with_length(spot.pointer.length() - step.amount));
        break;
      case Kind::kWriteUnion:
        *cells_of(spot, 1, true) = Cell::scalar(Tag::kHead, step.amount);
        break;
      case Kind::kMakeHead:
        *cells_of(spot, 1, false) = Cell::scalar(Tag::kHead, 0);
        break;
      case Kind::kReadUnion:
        if (expect(*cells_of(spot, 1, false), Tag::kHead).low != step.amount) {
          unsupported({}, "the use of a union through another field than was written");
        }
        break;
    }
  }
  return spot;
}

Cell Machine::pointer_to(const Access& place, const Spot& spot) {
  if (spot.in_frame == nullptr) return spot.pointer;
  Cell* local = top_.cells + place.local;
  Cell& anchor = top_.cells[place.anchor];
  if (anchor.is(Tag::kUninit)) anchor = process_.memory.lend(local, place.local_size);
  Cell pointer = anchor;
  pointer.low += static_cast<std::uint64_t>(spot.in_frame - local);
  return pointer;
}

void Machine::release(Cell& anchor) {
  if (anchor.is(Tag::kUninit)) return;
  process_.memory.release(anchor);
  anchor = {};
}

// At compile time a static may not have its value yet, and its value may not be changed.
void Machine::admit_access(const Cell& pointer, bool writes) {
  const Def* owner = process_.memory.allocation_of(pointer).owner;
  if (owner == nullptr) return;
  if (owner == subject_) fail("the static is used by its own initialiser");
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
