// What signatures, patterns and the trait solver need to know of bodies and of their values.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "oracle/base/span.h"
#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

// The most that a call needs: each kind implements its own trait and those after it.
enum class ClosureKind : std::uint8_t { kFn, kFnMut, kFnOnce };

// Empty until the closure's captures have been analysed.
std::optional<ClosureKind> closure_kind(World& world, const Def& closure);

// A tuple of all the types that an `async` block may hold at an `.await`, and maybe more. Null
// until its captures have been analysed.
Ty coroutine_witness(World& world, const Def& coroutine);

// The type behind an opaque type, erased, in terms of its function's parameters. The error type if
// the body has errors. Unsupported if that body is being typed.
Ty hidden_type(World& world, const Def& opaque);

// The value of an anonymous constant or a `const` item of an integer, `bool` or `char` type: a
// kConstValue, or the error type once a fault has been reported. The evaluator defines this.
Ty evaluate_const_argument(World& world, const Def& constant);

// In bytes, of a sized type with no parameters; 1 if it has an error. The evaluator defines this.
std::uint64_t alignment_of(World& world, Ty type);

// The value of a constant, in the form that patterns need.
struct ConstantTree {
  Ty type = nullptr;
  u128 bits = 0;                 // Of an integer, `bool`, `char` or float, zero-extended.
  std::string text = {};         // Of a `str`.
  const Def* variant = nullptr;  // Of a struct or an enum.
  // Fields or elements in order, or what a reference points to. A union, a raw pointer, a function
  // and a `dyn` have none.
  std::vector<ConstantTree> parts = {};
};

// Empty if the constant has an error, which has then been reported. Unsupported if its value
// depends on a parameter in `args`. The evaluator defines this.
std::optional<ConstantTree> constant_tree(World& world, const Def& constant, Args args, Span use);

}  // namespace fieldspec::types
