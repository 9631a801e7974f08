// A body after type inference, with every implicit step made explicit: dereferences, borrows,
// coercions, binding modes, and methods and overloaded operators as calls. Types are normalised
// and have their lifetimes erased, except in annotations.
#pragma once

#include <cstdint>
#include <vector>

#include "oracle/base/span.h"
#include "oracle/syntax/operators.h"
#include "oracle/types/ty.h"

namespace fieldspec::ast {
struct BindingPattern;
struct Expr;
}  // namespace fieldspec::ast

namespace fieldspec::typed {

using types::Args;
using types::Ty;

struct Expr;

struct Variable {
  Symbol name;
  Ty type = nullptr;
  bool is_mut = false;
  Span span;
  std::uint32_t index = 0;     // In Body::variables.
  const Def* owner = nullptr;  // The body, closure or `const` block that declares it.
  const ast::BindingPattern* source = nullptr;
  Ty written_type = nullptr;  // As in an Annotation, if it is the whole of a parameter or a `let`.
};

// What was written of a type, kept for the lifetimes that it names. The rest of its lifetimes are
// erased, and it is not normalised. Each part is null where it would say nothing.
struct Annotation {
  Ty type = nullptr;  // The type of the expression or the pattern.
  Ty args = nullptr;  // A tuple of the generic arguments of a function, constructor or constant.
  Ty self = nullptr;  // For an item of an inherent impl, the impl's self type.

  [[nodiscard]] bool names_arguments() const { return args != nullptr || self != nullptr; }
};

enum class BindingMode : std::uint8_t { kValue, kRef, kRefMut };

struct Pattern {
  enum class Kind : std::uint8_t {
    kWild,
    kBinding,  // `variable`, by `mode`. A part is the pattern after `@`.
    kFields,   // Of `variant`, or of a tuple if that is null. `fields` numbers the parts.
    kDeref,    // One part, behind a reference.
    // Of an array or a slice. Part number `rest`, if there is one, takes all that the others leave:
    // it is a kWild or a kBinding, whose type is an array or a slice.
    kSlice,
    kOr,
    // `low` is a kLiteral or a kConstant of the pattern's type, which for a string is a reference.
    // A byte string has become a kSlice.
    kValue,
    kRange,  // The same of `low` and `high`, either of which may be null.
  };
  static constexpr std::uint32_t kNoRest = UINT32_MAX;

  Kind kind = Kind::kWild;
  Ty type = nullptr;  // Of the value that it matches.
  Span span;
  std::vector<Pattern*> parts = {};
  std::vector<std::uint32_t> fields = {};
  const Def* variant = nullptr;  // A struct or a union is its own variant.
  Variable* variable = nullptr;
  BindingMode mode = BindingMode::kValue;
  std::uint32_t rest = kNoRest;
  Expr* low = nullptr;
  Expr* high = nullptr;
  bool is_inclusive = false;
  Ty annotation = nullptr;  // The type that the path of a kFields gives, as in an Annotation.
};

// `let pattern = value else otherwise;`, or `value;` if there is no pattern.
struct Stmt {
  Pattern* pattern = nullptr;
  Expr* value = nullptr;
  Expr* otherwise = nullptr;
  Annotation annotation;
  Span span;
};

struct Arm {
  Pattern* pattern = nullptr;
  Expr* guard = nullptr;
  Expr* body = nullptr;
};

enum class CastKind : std::uint8_t {
  kNumeric,       // To a number or `char`, from a number, `bool` or `char`.
  kDiscriminant,  // From an enum with no fields to an integer.
  kPointer,       // Between raw pointers, `*mut` to `*const` included; or from a function pointer.
  kAddress,       // From a raw pointer or a function pointer to an integer.
  kFromAddress,   // From an integer to a raw pointer.
  kUnsize,        // Of what a reference, raw pointer, `Box`, `Rc` or `Arc` points to; or an upcast.
  kReify,         // From a function item to a function pointer.
  kClosure,       // From a closure that captures nothing to a function pointer.
  kUnsafeFn,      // From a safe function pointer to an unsafe one.
};

struct Expr {
  // "Of" lists the operands.
  enum class Kind : std::uint8_t {
    // Places.
    kVariable,  // `variable`, which in a closure may be one from outside it.
    kStatic,    // `def`.
    kDeref,     // Of a reference, a raw pointer or a `Box`.
    kField,     // Number `index` of a struct, union or tuple.
    kIndex,     // Of an array or a slice, and a `usize`.

    // An integer, `bool` or `char` has its bits in `value`, zero-extended, and so has a float. A
    // minus sign before it is part of it. A string or a byte string has its bytes in `text`.
    kLiteral,
    kFunction,    // A function or a tuple constructor, which its type names.
    kConstant,    // `def` with `args`: a constant, a trait's constant or a `const` block.
    kConstParam,  // `args[0]`.
    kDefault,     // `def` with `args`: the kFieldDefault that the literal at `span` takes.

    kUnary,     // `-` or `!` of a primitive.
    kBinary,    // Of two primitives, or pointers that are compared. `&&` and `||` too.
    kAssign,    // Of a place and a value.
    kAssignOp,  // The same, of primitives.
    kBorrow,    // Of a place or a value. Its type says if it is mutable, and if it is raw.
    kCast,
    kNever,  // Of an expression of type `!`, as any type.
    kUse,    // Of a place or a value, as a value: a cast that only coerces.
    kCall,   // Of a function item or pointer, then the arguments.

    kTuple,
    kArray,
    kRepeat,  // Of one element. Its type has the count.
    // Of the fields of variant `def` that `fields` numbers, in the order of evaluation. If there is
    // a `base`, it is evaluated last and supplies the others. A call of a tuple constructor is one.
    kAdt,
    kClosure,  // `closure`.

    kBlock,     // `statements`, then its operand if it has one. A `break` may name it.
    kIf,        // Of a condition, a block, and perhaps another expression.
    kLet,       // Of a scrutinee, matched to `pattern`, in a condition or a guard.
    kMatch,     // Of a scrutinee, with `arms`.
    kLoop,      // Of a block. `while c { b }` is `loop { if c { b } else { break } }`.
    kBreak,     // From `target`, perhaps of a value.
    kContinue,  // `target`.
    kReturn,    // Perhaps of a value.
  };

  Kind kind = Kind::kTuple;
  // A step that inference added, such as a borrow of a receiver. It is not there for the rules on
  // how long temporaries live. The call of an overloaded `*` or `[]` and its borrow are such steps.
  bool is_implicit = false;
  bool is_two_phase = false;  // Of a mutable kBorrow.
  bool is_unsafe = false;     // Of a kBlock.
  UnaryOp unary = UnaryOp::kNeg;
  BinaryOp binary = BinaryOp::kAdd;
  CastKind cast = CastKind::kNumeric;
  std::uint32_t index = 0;
  Ty type = nullptr;
  Span span;
  const ast::Expr* source = nullptr;  // Null for an implicit step.
  std::vector<Expr*> operands = {};
  Variable* variable = nullptr;
  const Def* def = nullptr;
  Args args = {};
  u128 value = 0;
  Symbol text = {};
  std::vector<std::uint32_t> fields = {};
  Expr* base = nullptr;
  struct Closure* closure = nullptr;
  std::vector<Stmt> statements = {};
  Pattern* pattern = nullptr;
  std::vector<Arm> arms = {};
  const Expr* target = nullptr;
  Annotation annotation = {};

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  [[nodiscard]] bool is_place() const { return kind <= Kind::kIndex; }

  // The operands, by what each is to its kind. Inference may replace those that come twice.
  [[nodiscard]] Expr* operand() const { return operands[0]; }  // The only one, or any first.
  [[nodiscard]] Expr* whole() const { return operands[0]; }    // What a place is reached from.
  [[nodiscard]] Expr* subscript() const { return operands[1]; }
  [[nodiscard]] Expr* left() const { return operands[0]; }  // Of an operator or an assignment.
  [[nodiscard]] Expr* right() const { return operands[1]; }
  [[nodiscard]] Expr* callee() const { return operands[0]; }
  [[nodiscard]] Expr* argument(std::size_t number) const { return operands[number + 1]; }
  [[nodiscard]] Expr* condition() const { return operands[0]; }
  [[nodiscard]] Expr* then_block() const { return operands[1]; }
  [[nodiscard]] Expr* else_branch() const { return operands[2]; }
  [[nodiscard]] Expr* scrutinee() const { return operands[0]; }
  [[nodiscard]] Expr* tail() const { return operands[0]; }  // Of a kBlock.
  Expr*& operand() { return operands[0]; }
  Expr*& right() { return operands[1]; }
  Expr*& callee() { return operands[0]; }
  Expr*& argument(std::size_t number) { return operands[number + 1]; }
};

// A place outside a closure that the closure holds or borrows.
struct Capture {
  // A borrow that is unique but not mutable lets a closure write through a `&mut` that it does not
  // own. Each mode serves for those before it.
  enum class Mode : std::uint8_t { kShared, kUnique, kMutable, kValue };
  static constexpr std::uint32_t kDeref = UINT32_MAX;

  Variable* variable = nullptr;
  std::vector<std::uint32_t> path;  // Field numbers, and kDeref. No capture is within another.
  Mode mode = Mode::kShared;
  Ty type = nullptr;    // Of the place, not of the borrow.
  bool is_mut = false;  // Whether the place may be changed.
  Span span;            // The use that decided the mode.
};

// A closure, or a `const` block, which has no parameters and no captures. A place that it names
// from outside starts with one of its captures, unless nothing reads it, as in `let _ = x`.
struct Closure {
  const Def* def = nullptr;
  Ty type = nullptr;  // The kClosure, or the type of the block's value.
  bool is_move = false;
  std::vector<Pattern*> params;
  Expr* value = nullptr;
  std::vector<Capture> captures;
  // The places from outside that it matches on, with no mode. Each must hold a whole value when the
  // closure is made, however little the pattern takes from it.
  std::vector<Capture> inspected = {};
  // A kFnPtr: what is written of the signature, with lifetimes as in an Annotation. Or null.
  Ty annotation = nullptr;
};

struct Body {
  const Def* owner = nullptr;
  std::vector<Pattern*> params;
  Expr* value = nullptr;  // Coerced to the owner's type, with its own opaque types revealed.
  std::vector<Variable*> variables;
  std::vector<Closure*> closures;  // And `const` blocks, at any depth, inner ones first.
  std::vector<std::pair<const Def*, Ty>> hidden_types;  // Of the owner's opaque types.
};

// Calls `visit` with each expression directly within `expr`, in the order of evaluation. The bodies
// of closures are not.
template <class Visit>
void for_each_child(const Expr& expr, Visit&& visit) {
  const auto present = [&](Expr* child) {
    if (child != nullptr) visit(*child);
  };
  for (const Stmt& statement : expr.statements) {
    present(statement.value);
    present(statement.otherwise);
  }
  for (Expr* operand : expr.operands) visit(*operand);
  present(expr.base);
  for (const Arm& arm : expr.arms) {
    present(arm.guard);
    present(arm.body);
  }
}

}  // namespace fieldspec::typed
