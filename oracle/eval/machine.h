// Runs one call to its end. Interpreted calls use no native stack.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "oracle/eval/code.h"
#include "oracle/eval/process.h"

namespace fieldspec::eval {

class Machine {
 public:
  // `subject` is the constant or static that is being evaluated, or null at run time.
  Machine(World& world, const Def* subject);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  ~Machine();

  // The result, or nothing if a panic unwinds out of the call. Throws those of failure.h.
  std::optional<std::vector<Cell>> run(const Function& function, std::span<const Cell> arguments);

  // The step that the outermost body has reached.
  [[nodiscard]] Span outermost_span() const;

  // For the intrinsics.
  World& world() { return world_; }
  Process& process() { return process_; }
  [[nodiscard]] bool is_compile_time() const { return subject_ != nullptr; }
  Cell* cells_at(const Cell& pointer, std::uint64_t count, bool writes) {
    if (is_compile_time() && count != 0) check_static_access(pointer, writes);
    return process_.memory.at(pointer, count);
  }
  std::string text_at(const Cell& pointer);
  void begin_panic(const Cell& message, const Cell& payload);
  // Counts work that is proportional to a run of cells.
  void count_steps(std::uint64_t cells) { process_.steps += cells / kCellsPerStep; }

 private:
  static constexpr std::uint64_t kCellsPerStep = 8;

  struct Frame {
    const Function* function = nullptr;
    const Op* next = nullptr;
    Cell* cells = nullptr;
    Cell* result = nullptr;  // Where the caller wants it.
    bool is_unwinding = false;
  };

  // machine.cpp
  void execute();
  void step(const Op& op, Cell* cells);
  void jump(std::uint32_t label);
  void branch(const Op& op);
  void next_element(const Op& op);
  void calculate(const Op& op);
  void promote(const Op& op);
  void load_constant(const Op& op);
  [[nodiscard]] Span user_span() const;

  // machine_calls.cpp
  void call(const Op& op);
  const Function& dynamic_callee(const Op& op);
  void enter(const Function& callee, std::span<const Cell> arguments, Cell* result);
  void check_constant_frame(const Function& callee);
  void leave();
  void pop_frame();
  void drop(const Access& place);
  void unwind();
  void panic(std::string_view message);
  void panic_out_of_bounds(std::uint64_t index, std::uint64_t length);
  [[noreturn]] void fail(std::string message) const;

  // machine_places.cpp
  struct Location {
    Cell* in_frame;  // Or null, and then `pointer` designates it.
    Cell pointer;
  };
  Location locate(const Access& place, bool is_read = false);
  Cell* cells_of(const Location& location, std::uint32_t count, bool writes) {
    return location.in_frame != nullptr ? location.in_frame
                                        : cells_at(location.pointer, count, writes);
  }
  void read_union(const Layout& layout, Cell* cells, std::uint32_t field, bool is_read);
  Cell pointer_to(const Access& place, const Location& location);
  void release(Cell& address);
  void check_static_access(const Cell& pointer, bool writes);
  bool compare_pointers(const Op& op);

  World& world_;
  Process& process_;
  const Def* subject_;
  Frame top_;  // Its function is null once the call is over.
  std::vector<Frame> callers_;
  std::unordered_set<const Function*> required_;  // Those whose constants have been evaluated.
  std::uint64_t stack_bytes_ = 0;
  bool has_panicked_ = false;
};

}  // namespace fieldspec::eval
