// What the machine runs: one instance of a body, as operations on the cells of a frame.
#pragma once

#include <cstdint>
#include <vector>

#include "oracle/eval/layout.h"
#include "oracle/flow/mir.h"

namespace fieldspec::eval {

struct IntrinsicCall;

inline constexpr std::uint32_t kNone = UINT32_MAX;

// The way from a local to a place.
struct Access {
  struct Step {
    enum class Kind : std::uint8_t {
      kOffset,  // By `amount` cells.
      kDeref,
      kIndex,       // By the `usize` at `amount` in the frame, times `stride`.
      kFromEnd,     // To the element of a slice that lies `amount` from its end.
      kShorten,     // Takes `amount` from a slice's length.
      kReadUnion,   // Makes the union hold the field `amount`, with the same bytes.
      kWriteUnion,  // Makes its head name that field.
      kMakeHead,    // Of a struct that is being filled through a raw pointer.
    };
    Kind kind;
    std::uint32_t amount = 0;
    std::uint32_t stride = 0;
    const Layout* whole = nullptr;  // Of the union.
  };

  std::uint32_t local = 0;  // Where it starts in the frame.
  std::uint32_t local_size = 0;
  std::uint32_t address = kNone;  // The cell that keeps a pointer to the local, once there is one.
  std::uint32_t offset = 0;       // Within the local, before the steps.
  std::vector<Step> steps = {};
  const Layout* layout = nullptr;  // Of the place.

  [[nodiscard]] bool is_direct() const { return steps.empty(); }
  [[nodiscard]] std::uint32_t cell() const { return local + offset; }
};

struct Callee {
  Ty type = nullptr;  // A kFnDef, in terms of the caller's parameters. Null for a pointer.
  // What the last call here ran, and for which concrete type if the callee depends on one.
  mutable const Function* function = nullptr;
  mutable Ty seen = nullptr;
};

struct Switch {
  std::vector<std::pair<u128, std::uint32_t>> cases;  // Sorted.
  std::uint32_t otherwise = 0;
};

// `to`, `a` and `b` are cells of the frame, and `detail` is an index into one of the tables.
struct Op {
  enum class Code : std::uint8_t {
    kSet,       // To the immediate `detail`.
    kCopy,      // `size` cells from `a`.
    kMove,      // The same, leaving them uninitialised.
    kClear,     // `size` cells.
    kFill,      // `detail` copies of the `size` cells at `a`.
    kLoad,      // From the access `detail`.
    kTake,      // The same, leaving it uninitialised.
    kStore,     // From `a` to the access.
    kBorrow,    // The access.
    kRelease,   // Ends the storage whose address is `a`.
    kConstant,  // The value of the expression `detail`.
    kPromote,   // A pointer to a lasting copy of the `size` cells at `a`, the same each time.
    kExtend,    // A pointer to `size` new cells that last.
    kFree,      // What `a` points to.

    kUnary,  // Of `a`, whose tag is `tag`.
    kBinary,
    kShift,
    kCompareText,
    kComparePointers,  // To values of `size` cells. `detail` is 1 if they have a length or a type.
    kCast,             // From `tag` to `result`.
    kDiscriminant,     // Of `a`, as a `result`. The immediate `detail` has the type of the enum.
    kUnsize,           // Gives the pointer `to` the `high` of the immediate `detail`.
    kRetype,  // Casts the pointer `to` between the pointees that the immediates from `detail` have.
    kLength,  // Of the slice that `a` points to.
    kCheckBounds,  // That the index `a` is less than `b`.

    kJump,    // To the label `detail`.
    kSwitch,  // On `a`.
    // Takes the first element, of `size` cells, off the slice `a` and points `to` at it. If there
    // is none it goes to the label `detail`.
    kNextElement,
    // Calls the callee `detail` with the `b` cells at `a`, for a result of `size` cells.
    kCall,
    kCallPointer,  // The function pointer lies just before the arguments.
    kCallVirtual,  // The pointer to the receiver is cell `receiver` of the arguments.
    kExpectWhole,  // That the first cell of the access `detail` is initialised.
    kDrop,         // The access `detail`.
    kCatch,        // Ends the unwinding that led here.
    kResume,       // If the frame is unwinding, goes on with that.
    kReturn,       // Or goes on unwinding, if that is what the frame was doing.
    kUnreachable,
    kTooGeneric,  // The next step needs a parameter that is left open.
  };

  Code code = Code::kUnreachable;
  Tag tag = Tag::kUninit;
  Tag result = Tag::kUninit;
  UnaryOp unary = UnaryOp::kNeg;
  BinaryOp binary = BinaryOp::kAdd;
  std::uint32_t to = 0;
  std::uint32_t a = 0;
  std::uint32_t b = 0;
  std::uint32_t size = 0;
  std::uint32_t detail = 0;
  std::uint32_t unwind = kNone;  // The label at which a panic here goes on.
  Span span = {};
};

// A frame holds the result, then the parameters, one after another: so a tuple of arguments and the
// same arguments one by one are the same cells.
struct Function {
  Args args = {};
  const mir::Body* body = nullptr;  // Null for code that the interpreter makes up.
  // An intrinsic has this instead of code, and the layout of its first argument if it needs that.
  void (*intrinsic)(const IntrinsicCall&) = nullptr;
  const Layout* subject = nullptr;

  bool aborts_on_panic = false;  // Its ABI lets no panic out.
  std::uint32_t result_size = 0;
  std::uint32_t frame_size = 0;
  std::uint32_t receiver = 0;
  std::uint64_t stack_bytes = 0;  // About what its locals would take in a real frame.
  std::vector<Op> ops = {};
  std::vector<std::uint32_t> labels = {};  // Indices into `ops`.
  std::vector<std::uint32_t> addresses = {};
  std::vector<Cell> immediates = {};
  std::vector<Access> accesses = {};
  std::vector<Callee> callees = {};
  std::vector<Switch> switches = {};
  std::vector<const typed::Expr*> expressions = {};
};

}  // namespace fieldspec::eval
