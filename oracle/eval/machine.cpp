// The machine's loop, and the operations that stay within a frame.
#include "oracle/eval/machine.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "oracle/base/context.h"
#include "oracle/eval/arithmetic.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/functions.h"
#include "oracle/eval/pointers.h"
#include "oracle/resolve/def.h"
#include "oracle/types/instance.h"

namespace fieldspec::eval {
namespace {

void copy_cells(Cell* to, const Cell* from, std::uint32_t size) {
  if (size == 1) {
    *to = *from;
  } else {
    std::memmove(to, from, size * sizeof(Cell));
  }
}

void clear_cells(Cell* cells, std::uint32_t size) { std::memset(cells, 0, size * sizeof(Cell)); }

}  // namespace

Machine::Machine(World& world, const Def* subject)
    : world_(world), process_(world.scratch<Process>()), subject_(subject) {}

Machine::~Machine() {
  while (top_.function != nullptr) pop_frame();
}

std::optional<std::vector<Cell>> Machine::run(const Function& function,
                                              std::span<const Cell> arguments) {
  std::vector<Cell> result(function.result_size);
  const auto place = [&](Span& span) {
    if (span.lo == 0 || world_.sources.in_std(span)) span = user_span();
  };
  try {
    enter(function, arguments, result.data());
    execute();
  } catch (Unsupported& gap) {
    if (is_compile_time() && is_programs_fault(world_, gap)) fail(gap.construct);
    place(gap.span);
    throw;
  } catch (LimitExceeded& exceeded) {
    place(exceeded.span);
    throw;
  }
  if (has_panicked_) return std::nullopt;
  return result;
}

// The innermost place that the user wrote.
Span Machine::user_span() const {
  for (std::size_t depth = callers_.size() + 1; depth-- > 0;) {
    const Frame& frame = depth == callers_.size() ? top_ : callers_[depth];
    if (frame.function == nullptr || frame.next == frame.function->ops.data()) continue;
    const Span span = frame.next[-1].span;
    if (span.lo != 0 && !world_.sources.in_std(span)) return span;
  }
  return subject_ == nullptr ? Span{} : subject_->span;
}

void Machine::execute() {
  while (top_.function != nullptr) {
    const Op& op = *top_.next++;
    process_.steps += 1 + op.size / kCellsPerStep;
    enforce(kEvaluationStepsLimit, process_.steps, {});
    step(op, top_.cells);
  }
}

[[gnu::always_inline]] inline void Machine::step(const Op& op, Cell* cells) {
  using Code = Op::Code;
  const Function& function = *top_.function;
  const auto place = [&](bool writes) {
    return cells_of(locate(function.accesses[op.detail], !writes), op.size, writes);
  };
  switch (op.code) {
    case Code::kSet:
      cells[op.to] = function.immediates[op.detail];
      return;
    case Code::kCopy:
      return copy_cells(cells + op.to, cells + op.a, op.size);
    case Code::kMove:
      copy_cells(cells + op.to, cells + op.a, op.size);
      return clear_cells(cells + op.a, op.size);
    case Code::kClear:
      return clear_cells(cells + op.to, op.size);
    case Code::kFill:
      count_steps(std::uint64_t{op.detail} * op.size);
      for (std::size_t i = 0; i < op.detail; ++i) {
        copy_cells(cells + op.to + i * op.size, cells + op.a, op.size);
      }
      return;
    case Code::kLoad:
      return copy_cells(cells + op.to, place(false), op.size);
    case Code::kTake: {
      Cell* from = place(false);
      copy_cells(cells + op.to, from, op.size);
      return clear_cells(from, op.size);
    }
    case Code::kStore:
      return copy_cells(place(true), cells + op.a, op.size);
    case Code::kBorrow:
      cells[op.to] = pointer_to(function.accesses[op.detail], locate(function.accesses[op.detail]));
      return;
    case Code::kRelease:
      return release(cells[op.a]);
    case Code::kConstant:
      return load_constant(op);
    case Code::kPromote:
      return promote(op);
    case Code::kExtend:
      cells[op.to] = process_.memory.allocate(Allocation::Kind::kConstant, op.size);
      return;
    case Code::kFree:
      return process_.memory.free_heap(cells[op.a]);
    case Code::kUnary:
    case Code::kBinary:
    case Code::kShift:
      return calculate(op);
    case Code::kCompareText:
      cells[op.to] = Cell::boolean(cells[op.a].length() == cells[op.b].length() &&
                                   text_at(cells[op.a]) == text_at(cells[op.b]));
      return;
    case Code::kComparePointers:
      cells[op.to] = Cell::boolean(compare_pointers(op));
      return;
    case Code::kCast:
      cells[op.to] = convert(expect(cells[op.a], op.tag), op.result);
      return;
    case Code::kDiscriminant:
      cells[op.to] =
          convert(discriminant_value(world_, function.immediates[op.detail].type(), cells[op.a]),
                  op.result);
      return;
    case Code::kUnsize:
      return cells[op.to].set_metadata(function.immediates[op.detail]);
    case Code::kRetype:
      cells[op.to] = retype(world_, cells[op.to], function.immediates[op.detail].type(),
                            function.immediates[op.detail + 1].type());
      return;
    case Code::kLength:
      cells[op.to] = Cell::usize(expect_pointer(cells[op.a]).length());
      return;
    case Code::kCheckBounds:
      if (expect(cells[op.a], Tag::kUsize).low < cells[op.b].low) return;
      return panic_out_of_bounds(cells[op.a].low, cells[op.b].low);
    case Code::kJump:
      return jump(op.detail);
    case Code::kSwitch:
      return branch(op);
    case Code::kNextElement:
      return next_element(op);
    case Code::kCall:
    case Code::kCallPointer:
    case Code::kCallVirtual:
      return call(op);
    case Code::kExpectWhole:
      if (!place(false)->is(op.tag)) undefined("dropping a value that is not there");
      return;
    case Code::kDrop:
      return drop(function.accesses[op.detail]);
    case Code::kCatch:
      top_.is_unwinding = false;
      process_.caught = process_.panics.back();
      return process_.panics.pop_back();
    case Code::kResume:
      if (std::exchange(top_.is_unwinding, false)) unwind();
      return;
    case Code::kReturn:
      return leave();
    case Code::kTooGeneric:
      throw TooGeneric();
    case Code::kUnreachable:
      undefined("reaching code that cannot be reached");
  }
}

void Machine::jump(std::uint32_t label) {
  top_.next = top_.function->ops.data() + top_.function->labels[label];
}

void Machine::branch(const Op& op) {
  const Switch& table = top_.function->switches[op.detail];
  const u128 value = expect(top_.cells[op.a], op.tag).bits();
  const auto found =
      std::ranges::lower_bound(table.cases, value, {}, &std::pair<u128, std::uint32_t>::first);
  jump(found != table.cases.end() && found->first == value ? found->second : table.otherwise);
}

void Machine::next_element(const Op& op) {
  Cell& slice = top_.cells[op.a];
  if (slice.length() == 0) return jump(op.detail);
  top_.cells[op.to] = slice;
  slice.low += op.size;
  slice.set_metadata(Cell::with_length(slice.length() - 1));
}

void Machine::calculate(const Op& op) {
  Cell* cells = top_.cells;
  const Cell& left = expect(cells[op.a], op.tag);
  const char* trap = nullptr;
  if (op.code == Op::Code::kBinary) {
    trap = apply_binary(op.binary, left, expect(cells[op.b], op.tag), cells[op.to]);
  } else if (op.code == Op::Code::kShift) {
    trap = apply_shift(op.binary, left, expect(cells[op.b], op.result), cells[op.to]);
  } else {
    trap = apply_unary(op.unary, left, cells[op.to]);
  }
  if (trap != nullptr) return panic(trap);
  if (is_compile_time() && op.code == Op::Code::kBinary) clear_sign_of_nan(cells[op.to]);
}

void Machine::promote(const Op& op) {
  auto known = process_.promoted.find(&op);
  if (known == process_.promoted.end()) {
    const Cell pointer = process_.memory.allocate(Allocation::Kind::kConstant, op.size);
    copy_cells(process_.memory.at(pointer, op.size), top_.cells + op.a, op.size);
    known = process_.promoted.emplace(&op, pointer).first;
  }
  top_.cells[op.to] = known->second;
}

void Machine::load_constant(const Op& op) {
  const typed::Expr& expr = *top_.function->expressions[op.detail];
  const Args args = top_.function->args;
  Cell* to = top_.cells + op.to;
  switch (expr.kind) {
    case typed::Expr::Kind::kLiteral:
      *to = process_.literal(expr.text);
      return;
    case typed::Expr::Kind::kStatic:
      // A constant may hold the address of a foreign static, but nothing can read it.
      if (!is_compile_time()) require_body(world_, *expr.def);
      *to = address_of_static(world_, *expr.def);
      return;
    case typed::Expr::Kind::kConstParam: {
      Ty value = types::monomorphise(world_, expr.args[0], args);
      if (!value->is(types::TyKind::kConstValue)) throw TooGeneric();
      *to = Cell::scalar(layout_of(world_, expr.type).tag, value->value);
      return;
    }
    default: {
      const std::span<const Cell> value = value_of(world_, expr, args);
      count_steps(value.size());
      std::ranges::copy(value, to);
    }
  }
}

std::string Machine::text_at(const Cell& pointer) {
  process_.steps += pointer.length();
  return text_in(cells_at(pointer, pointer.length(), false), pointer.length());
}

}  // namespace fieldspec::eval
