// What signatures and the trait solver need to know of bodies.
#pragma once

#include <cstdint>
#include <optional>

#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

// The most that a call needs: each kind implements its own trait and those after it.
enum class ClosureKind : std::uint8_t { kFn, kFnMut, kFnOnce };

// Empty until the closure's captures have been analysed.
std::optional<ClosureKind> closure_kind(World& world, const Def& closure);

// The type behind an opaque type, erased, in terms of its function's parameters. The error type if
// the body has errors. Unsupported if that body is being typed.
Ty hidden_type(World& world, const Def& opaque);

// The value of an anonymous constant or a `const` item of an integer, `bool` or `char` type: a
// kConstValue, or the error type once a fault has been reported. The evaluator defines this.
Ty evaluate_const_argument(World& world, const Def& constant);

}  // namespace fieldspec::types
