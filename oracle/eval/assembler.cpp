// Chooses the operation for each step, and keeps a function's tables.
#include "oracle/eval/assembler.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/eval/memory.h"
#include "oracle/types/terms.h"

namespace fieldspec::eval {
namespace {

template <class Entry>
std::uint32_t append(std::vector<Entry>& table, Entry entry) {
  table.push_back(std::move(entry));
  return static_cast<std::uint32_t>(table.size() - 1);
}

std::optional<Access> first_to_drop(const Access& place) {
  const Layout& layout = *place.layout;
  if (!layout.needs_drop) return std::nullopt;
  if (layout.tag != Tag::kUninit) return place;
  if (layout.kind == Layout::Kind::kArray) return first_to_drop(part_of(place, 0, *layout.element));
  if (layout.kind != Layout::Kind::kStruct) return std::nullopt;
  const auto needs_drop = [](const Layout::Field& field) { return field.layout->needs_drop; };
  return first_to_drop(part_of(place, *std::ranges::find_if(layout.fields(), needs_drop)));
}

}  // namespace

Assembler::Assembler(World& world, Args args)
    : world_(world), function_(std::make_unique<Function>()) {
  function_->args = args;
}

Access Assembler::add_result(const Layout& layout) {
  function_->result_size = layout.size;
  return add_local(layout);
}

Access Assembler::add_local(const Layout& layout) {
  const std::uint32_t start = temporary(layout.size);
  function_->stack_bytes += layout.bytes;
  locals_end_ = next_temporary_;
  return {.local = start, .local_size = layout.size, .layout = &layout};
}

void Assembler::add_address(Access& local) {
  if (local.address != kNone) return;
  local.address = temporary(1);
  locals_end_ = next_temporary_;
  function_->addresses.push_back(local.address);
}

std::uint32_t Assembler::temporary(std::uint32_t size) {
  const std::uint32_t start = next_temporary_;
  next_temporary_ = cells_for(std::uint64_t{start} + size, 1);
  function_->frame_size = std::max(function_->frame_size, next_temporary_);
  return start;
}

std::uint32_t Assembler::new_label() { return append(function_->labels, kNone); }

void Assembler::place_label(std::uint32_t label) {
  function_->labels[label] = static_cast<std::uint32_t>(function_->ops.size());
}

void Assembler::emit(Op op) {
  op.span = span_;
  op.unwind = unwind_;
  function_->ops.push_back(op);
}

std::uint32_t Assembler::add_immediate(Cell value) { return append(function_->immediates, value); }

std::uint32_t Assembler::add_access(Access access) {
  return append(function_->accesses, std::move(access));
}

void Assembler::set(std::uint32_t to, Cell value) {
  emit({.code = Op::Code::kSet, .to = to, .detail = add_immediate(value)});
}

void Assembler::set_head(std::uint32_t to, const Layout& layout, std::uint32_t variant) {
  if (layout.has_head()) set(to, Cell::scalar(Tag::kHead, variant));
}

void Assembler::copy(std::uint32_t to, std::uint32_t from, std::uint32_t size) {
  if (size != 0) emit({.code = Op::Code::kCopy, .to = to, .a = from, .size = size});
}

// Only a drop can tell that a move has happened, so a value with nothing to drop is copied.
void Assembler::load(std::uint32_t to, Access from, bool is_move) {
  const std::uint32_t size = from.layout->size;
  if (size == 0) return;
  const bool clears = is_move && from.layout->needs_drop;
  if (from.is_direct()) {
    emit({.code = clears ? Op::Code::kMove : Op::Code::kCopy,
          .to = to,
          .a = from.cell(),
          .size = size});
  } else {
    emit({.code = clears ? Op::Code::kTake : Op::Code::kLoad,
          .to = to,
          .size = size,
          .detail = add_access(std::move(from))});
  }
}

std::uint32_t Assembler::first_cell(Access place) {
  if (place.is_direct()) return place.cell();
  const std::uint32_t to = temporary(1);
  emit({.code = Op::Code::kLoad, .to = to, .size = 1, .detail = add_access(std::move(place))});
  return to;
}

void Assembler::store(Access to, std::uint32_t from) {
  const std::uint32_t size = to.layout->size;
  if (to.is_direct()) return copy(to.cell(), from, size);
  for (auto step = to.steps.rbegin(); step != to.steps.rend(); ++step) {
    if (step->kind == Access::Step::Kind::kDeref) break;
    if (step->kind == Access::Step::Kind::kReadUnion) step->kind = Access::Step::Kind::kWriteUnion;
  }
  emit({.code = Op::Code::kStore, .a = from, .size = size, .detail = add_access(std::move(to))});
}

void Assembler::borrow(std::uint32_t to, Access place) {
  const bool is_reborrow =
      place.steps.size() == 1 && place.steps[0].kind == Access::Step::Kind::kDeref;
  if (is_reborrow) return copy(to, place.cell(), 1);
  emit({.code = Op::Code::kBorrow, .to = to, .detail = add_access(std::move(place))});
}

void Assembler::drop(Access place) {
  if (!place.layout->needs_drop) return;
  emit({.code = Op::Code::kDrop, .detail = add_access(std::move(place))});
}

void Assembler::expect_whole(const Access& place) {
  if (std::optional<Access> first = first_to_drop(place)) {
    const Tag tag = first->layout->tag;
    emit({.code = Op::Code::kExpectWhole, .tag = tag, .size = 1, .detail = add_access(*first)});
  }
}

void Assembler::mark_dropped(const Access& place) {
  if (std::optional<Access> first = first_to_drop(place)) {
    const std::uint32_t mark = temporary(1);
    set(mark, Cell::scalar(Tag::kDropped, 0));
    emit({.code = Op::Code::kStore, .a = mark, .size = 1, .detail = add_access(*first)});
  }
}

void Assembler::constant(std::uint32_t to, const typed::Expr& expr) {
  emit({.code = Op::Code::kConstant, .to = to, .detail = append(function_->expressions, &expr)});
}

void Assembler::jump(std::uint32_t label) { emit({.code = Op::Code::kJump, .detail = label}); }

void Assembler::branch(std::uint32_t on, Tag tag, Switch cases) {
  std::ranges::sort(cases.cases, {}, &std::pair<u128, std::uint32_t>::first);
  emit({.code = Op::Code::kSwitch,
        .tag = tag,
        .a = on,
        .detail = append(function_->switches, std::move(cases))});
}

void Assembler::call(Op::Code code, Ty callee, Run result, Run arguments) {
  emit({.code = code,
        .to = result.start,
        .a = arguments.start,
        .b = arguments.size,
        .size = result.size,
        .detail = append(function_->callees, Callee{.type = callee})});
}

void Assembler::call(const Function& callee, Run result, Run arguments) {
  call(Op::Code::kCall, nullptr, result, arguments);
  function_->callees.back().function = &callee;
}

Access Assembler::deref(Access pointer) const {
  Ty type = pointer.layout->type;
  pointer.layout = &layout(type->is(types::TyKind::kAdt) ? type->args[0] : type->pointee());
  pointer.steps.push_back({Access::Step::Kind::kDeref});
  return pointer;
}

Access part_of(Access whole, std::uint32_t offset, const Layout& layout) {
  whole.layout = &layout;
  if (whole.is_direct()) {
    whole.offset += offset;
  } else if (whole.steps.back().kind == Access::Step::Kind::kOffset) {
    whole.steps.back().amount += offset;
  } else if (offset != 0) {
    whole.steps.push_back({Access::Step::Kind::kOffset, offset});
  }
  return whole;
}

Layout::Field pointer_within(const Layout& layout) {
  Layout::Field found{0, &layout};
  while (found.layout->kind != Layout::Kind::kScalar) {
    if (found.layout->variants.empty() || found.layout->fields().empty()) {
      unsupported({}, fmt::format("`{}` as a pointer", types::to_string(layout.type)));
    }
    const Layout::Field& first = found.layout->fields().front();
    found = {found.offset + first.offset, first.layout};
  }
  return found;
}

}  // namespace fieldspec::eval
