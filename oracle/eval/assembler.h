// Writes a Function, an operation at a time.
#pragma once

#include <cstdint>
#include <memory>

#include "oracle/eval/code.h"

namespace fieldspec::eval {

class Assembler {
 public:
  Assembler(World& world, Args args);

  // Locals come first, in the order of the frame; then their addresses; then temporaries.
  Access add_result(const Layout& layout);
  Access add_local(const Layout& layout);
  void add_address(Access& local);
  // Lasts until `free_temporaries`.
  std::uint32_t temporary(std::uint32_t size);
  void free_temporaries() { next_temporary_ = locals_end_; }

  std::uint32_t new_label();
  void place_label(std::uint32_t label);

  // These hold for the operations that follow.
  void set_span(Span span) { span_ = span; }
  void set_unwind(std::uint32_t label) { unwind_ = label; }

  [[nodiscard]] std::uint32_t unwind_label() const { return unwind_; }

  void emit(Op op);
  std::uint32_t add_immediate(Cell value);
  void set(std::uint32_t to, Cell value);
  void set_head(std::uint32_t to, const Layout& layout, std::uint32_t variant);
  void copy(std::uint32_t to, std::uint32_t from, std::uint32_t size);
  void load(std::uint32_t to, Access from, bool is_move);
  // The first cell of the place, which is brought into the frame if it is not there.
  std::uint32_t first_cell(Access place);
  void store(Access to, std::uint32_t from);
  void borrow(std::uint32_t to, Access place);
  void drop(Access place);
  // For a place that no move can have emptied: the first part that a drop looks at must be there.
  void expect_whole(const Access& place);
  // For a place whose owner does not know that it has been dropped.
  void mark_dropped(const Access& place);
  void constant(std::uint32_t to, const typed::Expr& expr);
  void jump(std::uint32_t label);
  void branch(std::uint32_t on, Tag tag, Switch cases);

  struct Run {
    std::uint32_t start;
    std::uint32_t size;
  };
  void call(Op::Code code, Ty callee, Run result, Run arguments);
  void call(const Function& callee, Run result, Run arguments);

  [[nodiscard]] Access deref(Access pointer) const;
  [[nodiscard]] const Layout& layout(Ty type) const { return layout_of(world_, type); }
  Function& function() { return *function_; }
  std::unique_ptr<Function> finish() { return std::move(function_); }

 private:
  std::uint32_t add_access(Access access);

  World& world_;
  std::unique_ptr<Function> function_;
  std::uint32_t locals_end_ = 0;
  std::uint32_t next_temporary_ = 0;
  std::uint32_t unwind_ = kNone;
  Span span_;
};

// The part of `whole` that lies `offset` cells into it.
Access part_of(Access whole, std::uint32_t offset, const Layout& layout);
inline Access part_of(Access whole, const Layout::Field& field) {
  return part_of(std::move(whole), field.offset, *field.layout);
}

// Where a reference, a box or a smart pointer keeps its raw pointer.
Layout::Field pointer_within(const Layout& layout);

}  // namespace fieldspec::eval
