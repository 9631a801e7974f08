// Calls, returns, drops and unwinding.
#include <algorithm>
#include <array>
#include <charconv>

#include "oracle/base/crate.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/failure.h"
#include "oracle/eval/functions.h"
#include "oracle/eval/intrinsics.h"
#include "oracle/eval/machine.h"
#include "oracle/resolve/resolve.h"
#include "oracle/syntax/ast.h"
#include "oracle/syntax/ast_item.h"
#include "oracle/types/instance.h"

namespace fieldspec::eval {
namespace {

constexpr std::size_t kDefaultRecursionLimit = 128;
constexpr std::uint64_t kUsualStackBytes = 8U << 20U;

std::size_t recursion_limit_of(const Crate& crate) {
  std::size_t limit = kDefaultRecursionLimit;
  if (const auto* attribute = ast::find_attribute(crate.syntax->attributes, "recursion_limit")) {
    const std::string_view text = attribute->meta.value.text();
    std::from_chars(text.data(), text.data() + text.size(), limit);
  }
  return limit;
}

const Function& lang_function(World& world, std::string_view name) {
  return function_of(world, item_type(world, resolve::lang_item(world, name), {}));
}

}  // namespace

void Machine::call(const Op& op) {
  const Callee& site = top_.function->callees[op.detail];
  if (op.code == Op::Code::kCall && site.function == nullptr) {
    site.function =
        &function_of(world_, types::monomorphise(world_, site.type, top_.function->args));
  }
  const Function& callee = op.code == Op::Code::kCall ? *site.function : dynamic_callee(op);
  Cell* cells = top_.cells;
  if (callee.intrinsic != nullptr) {
    return callee.intrinsic({*this, callee.args, callee.subject, cells + op.a, cells + op.to});
  }
  enter(callee, {cells + op.a, op.b}, cells + op.to);
}

// A site in the library may remember a function of an earlier program, but never sees its type
// again.
const Function& Machine::dynamic_callee(const Op& op) {
  const Callee& site = top_.function->callees[op.detail];
  const bool is_virtual = op.code == Op::Code::kCallVirtual;
  Ty type = is_virtual ? expect(top_.cells[op.a + top_.function->receiver], Tag::kPointer).type()
                       : expect(top_.cells[op.a - 1], Tag::kFunction).type();
  if (site.seen != type) {
    site.function = is_virtual ? &function_of(world_, with_self(world_, site.type, type))
                               : &caller_of(world_, type, true);
    site.seen = type;
  }
  // The pointer may have been read from memory that holds one of another type.
  const Function& callee = *site.function;
  const bool fits =
      callee.intrinsic != nullptr
          ? is_virtual || has_sizes(world_, type, op.b, op.size)
          : callee.result_size <= op.size && callee.result_size + op.b <= callee.frame_size;
  if (!fits) undefined("a call through a pointer of another signature");
  return callee;
}

void Machine::enter(const Function& callee, std::span<const Cell> arguments, Cell* result) {
  enforce(kCallDepthLimit, callers_.size(), {});
  if (is_compile_time()) check_constant_frame(callee);
  stack_bytes_ += callee.stack_bytes;
  if (stack_bytes_ > kUsualStackBytes && !is_compile_time()) {
    unsupported({}, "a program that may overflow its stack");
  }
  count_steps(callee.frame_size);
  Cell* cells = process_.memory.push(callee.frame_size);
  std::ranges::copy(arguments, cells + callee.result_size);
  callers_.push_back(top_);
  top_ = {&callee, callee.ops.data(), cells, result};
}

// Only the user's frames count towards rustc's limit: the library's calls are not those of std.
void Machine::check_constant_frame(const Function& callee) {
  const auto is_users = [](const Function* function) {
    return function != nullptr && function->body != nullptr &&
           !function->body->owner->crate->is_std;
  };
  if (!is_users(&callee)) return;
  const std::size_t limit = recursion_limit_of(*world_.crates.back());
  if (callers_.size() >= limit) {
    const auto depth =
        static_cast<std::size_t>(std::ranges::count_if(callers_, is_users, &Frame::function));
    if (depth + 1 >= limit) fail("its calls nest too deeply");
  }
  if (required_.insert(&callee).second) require_constants(world_, *callee.body, callee.args);
}

void Machine::leave() {
  const bool was_unwinding = top_.is_unwinding;
  if (was_unwinding && top_.function->aborts_on_panic) throw ProcessExit{kAbortExitCode, true};
  if (!was_unwinding) std::copy_n(top_.cells, top_.function->result_size, top_.result);
  pop_frame();
  if (was_unwinding) unwind();
}

void Machine::pop_frame() {
  for (const std::uint32_t address : top_.function->addresses) release(top_.cells[address]);
  process_.memory.pop(top_.function->frame_size);
  stack_bytes_ -= top_.function->stack_bytes;
  top_ = callers_.back();
  callers_.pop_back();
}

void Machine::drop(const Access& place) {
  const Location location = locate(place);
  const Layout* layout = place.layout;
  if (layout->kind == Layout::Kind::kDyn) layout = &layout_of(world_, location.pointer.type());
  if (!layout->needs_drop) return;
  if (layout->tag != Tag::kUninit) {
    const Cell& first = *cells_of(location, 1, false);
    if (first.is(Tag::kUninit)) return;
    expect(first, layout->tag);
  }
  enter(glue_of(world_, *layout), std::array{pointer_to(place, location)}, nullptr);
}

// Goes on at the innermost frame that has something to do about a panic.
void Machine::unwind() {
  for (; top_.function != nullptr; pop_frame()) {
    if (top_.is_unwinding) throw ProcessExit{kAbortExitCode, true};
    const std::uint32_t label = top_.next[-1].unwind;
    if (label == kNone && top_.function->aborts_on_panic) throw ProcessExit{kAbortExitCode, true};
    if (label == kNone) continue;
    top_.is_unwinding = true;
    return jump(label);
  }
  has_panicked_ = true;
}

void Machine::begin_panic(const Cell& message, const Cell& payload) {
  if (is_compile_time()) fail("it panics: " + text_at(message));
  process_.panics.push_back(payload);
  unwind();
}

void Machine::panic(std::string_view message) {
  if (is_compile_time()) fail(std::string(message));
  const std::array arguments{process_.literal(world_.intern(message))};
  enter(lang_function(world_, "panic_message"), arguments, nullptr);
}

void Machine::panic_out_of_bounds(std::uint64_t index, std::uint64_t length) {
  if (is_compile_time()) fail(fmt::format("the index is {} and the length is {}", index, length));
  const std::array arguments{Cell::usize(index), Cell::usize(length)};
  enter(lang_function(world_, "panic_bounds"), arguments, nullptr);
}

Span Machine::outermost_span() const {
  if (top_.function == nullptr) return subject_->span;
  return (callers_.size() > 1 ? callers_[1] : top_).next[-1].span;
}

// As rustc does, lays the error at the step that the constant's own body has reached.
void Machine::fail(std::string message) const {
  throw ConstantFailed{{outermost_span(), kEvaluationFailed,
                        "this cannot be evaluated at compile time: " + std::move(message)}};
}

}  // namespace fieldspec::eval
