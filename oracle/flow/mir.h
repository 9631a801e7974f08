// A body as a control-flow graph: what the flow checks analyse and the interpreter runs. It is
// generic, and its types are normalised with their lifetimes erased.
//
// A drop is conditional: it drops whichever parts of its place are initialised when it runs. So
// the graph is the same whether a value is built whole or a field at a time.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "oracle/types/typed.h"

namespace fieldspec::mir {

using typed::Annotation;
using typed::CastKind;
using types::Args;
using types::Ty;

using LocalId = std::uint32_t;
using BlockId = std::uint32_t;
using CleanupId = std::uint32_t;

inline constexpr LocalId kResult = 0;
inline constexpr CleanupId kNoCleanup = UINT32_MAX;

struct Projection {
  enum class Kind : std::uint8_t {
    kDeref,  // Of a reference, a raw pointer or a `Box`.
    // Number `index` of `variant`; or, if that is null, of a tuple or of a closure's captures.
    kField,
    kIndex,  // By the local `index`. A kCheckBounds comes before it.
    // Number `index`; or, if `from_end`, the length less `index`. There are at least `trailing`.
    kElement,
    kSubslice,  // Without the first `index` elements and the last `trailing`.
  };
  Kind kind = Kind::kDeref;
  bool from_end = false;
  std::uint32_t index = 0;
  std::uint32_t trailing = 0;
  const Def* variant = nullptr;
  Ty type = nullptr;  // Of the result.
};

// A type as written, as in an Annotation, and the way from it to the part that is meant.
struct WrittenPart {
  Ty type = nullptr;
  std::vector<Projection> path = {};
};

struct Local {
  Ty type = nullptr;
  Span span;
  const typed::Variable* variable = nullptr;  // Null for a temporary.
  std::vector<WrittenPart> annotations = {};  // Each is exactly its type.
  // The shared borrow through which a guard sees a variable that its arm binds by value.
  bool is_guard_borrow = false;
  const Def* static_def = nullptr;  // A temporary that points to this static.
  // In a constant or a static, a temporary that outlives the body. It has no kDrop and no kDead.
  bool is_extended = false;
  // A temporary that only carries an operand or a condition. It is never borrowed and has no kDead.
  bool is_operand = false;
};

struct Place {
  LocalId local = 0;
  std::vector<Projection> projections = {};
  // The kVariable that names it, or the kClosure that captures it, if there is one.
  const typed::Expr* root = nullptr;
};

struct Operand {
  enum class Kind : std::uint8_t {
    kCopy,
    kMove,
    // `constant` is a kLiteral, kFunction, kConstant, kConstParam or kDefault; or a kStatic, and
    // then the value is a reference to it, or a raw pointer if it is mutable or foreign.
    kConstant,
  };
  Kind kind = Kind::kCopy;
  Place place = {};
  const typed::Expr* constant = nullptr;
  Ty type = nullptr;
  Span span = {};
};

enum class BorrowKind : std::uint8_t {
  kShared,
  kUnique,  // See typed::Capture.
  kMutable,
  kTwoPhase,
  kRawConst,
  kRawMut,
  kFake,  // Keeps a guard from changing what its `match` has tested. It does nothing when run.
};

struct Rvalue {
  enum class Kind : std::uint8_t {
    kUse,
    kBorrow,  // Of `place`.
    // A `'static` borrow of `place`, a temporary that has just been given a constant value and has
    // no kDrop and no kDead. The value moves to memory that lasts.
    kPromote,
    kUnary,
    kBinary,  // Overflow and division by zero panic. `==` also compares two `&str`.
    kCast,
    kLength,  // Of the array or slice `place`.
    // A tuple, an array, a closure's captures, or each field of `variant` in declaration order. For
    // a union it is the one field numbered `index`.
    kAggregate,
    kRepeat,  // A constant operand is evaluated anew for each element.
    kCall,    // A function item or pointer, then the arguments. A call of type `!` ends its block.
  };
  Kind kind = Kind::kUse;
  BorrowKind borrow = BorrowKind::kShared;
  UnaryOp unary = UnaryOp::kNeg;
  BinaryOp binary = BinaryOp::kAdd;
  CastKind cast = CastKind::kNumeric;
  std::uint32_t index = 0;
  Ty type = nullptr;
  Place place = {};
  std::vector<Operand> operands = {};
  const Def* variant = nullptr;
  // The expression that it computes, if there is one: its annotation, closure and source.
  const typed::Expr* origin = nullptr;
};

struct Statement {
  enum class Kind : std::uint8_t {
    kAssign,   // `place = value`, where `place` holds nothing to drop.
    kReplace,  // A written assignment: computes `value`, drops what `place` holds, then stores.
    kLive,     // The storage of the local `place` begins, or begins again, uninitialised.
    kDead,     // This and kDrop do nothing to a local whose storage has not begun.
    kDrop,
    kCheckBounds,  // Panics unless `value.operands[0]` is an index of the array or slice `place`.
    // The rest do nothing when run.
    kFakeRead,  // `place` is matched on, or has been bound by `let`, so it must be initialised.
    kMention,   // `place` is named but not read, as in `let _ = place`.
    // `place` has the type `value.type`, which is as in an Annotation. Or, if `value` has an
    // operand, a pattern compares `place` with that constant.
    kAscribe,
  };
  Kind kind = Kind::kAssign;
  bool from_base = false;          // It takes a field out of the base of a literal.
  CleanupId cleanup = kNoCleanup;  // What to drop if it panics.
  Span span = {};
  Place place = {};
  Rvalue value = {};
  Span scrutinee = {};  // If it binds a variable of a pattern, the expression that is matched.
};

struct Terminator {
  enum class Kind : std::uint8_t {
    kGoto,  // To the first target. The flow checks assume that any other may be taken too.
    // On the variant number of the enum `place`, or on the bits of the integer, `bool` or `char`.
    // There is a target for each of `values`, then one for all else.
    kSwitch,
    kReturn,
    kUnreachable,
  };
  Kind kind = Kind::kUnreachable;
  Span span = {};
  Place place = {};
  std::vector<u128> values = {};
  std::vector<BlockId> targets = {};
};

struct Block {
  std::vector<Statement> statements;
  Terminator terminator;
};

// One step of unwinding: drops a local and ends its storage. A local with nothing to drop has none.
struct Cleanup {
  LocalId local;
  CleanupId next;
};

struct Body {
  const Def* owner = nullptr;
  const typed::Body* typed = nullptr;
  const typed::Closure* closure = nullptr;  // If it is one, or a `const` block.
  // The parameters follow the result. A closure's first is itself, by value or by the reference
  // that its kind needs; the others are not gathered into a tuple.
  std::uint32_t param_count = 0;
  std::vector<Local> locals;
  std::vector<Block> blocks;  // The first is the entry. Some may be out of its reach.
  std::vector<Cleanup> cleanups;
  // Each kConstant and kDefault in the body, reached or not: all must evaluate.
  std::vector<const typed::Expr*> required_constants;
  // The written types that no place has, as in `let _: T;`. They must be well formed all the same.
  std::vector<std::pair<Ty, Span>> unplaced_types;

  [[nodiscard]] Ty type_of(const Place& place) const {
    return place.projections.empty() ? locals[place.local].type : place.projections.back().type;
  }
};

}  // namespace fieldspec::mir
