// What the trait solver needs to know of bodies. oracle/types/body answers.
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

// A tuple of all the types that an `async` block may hold at an `.await`, and maybe more. Null
// until its captures have been analysed.
Ty coroutine_witness(World& world, const Def& coroutine);

// The type behind an opaque type, erased, in terms of its function's parameters. The error type if
// the body has errors. Unsupported if that body is being typed.
Ty hidden_type(World& world, const Def& opaque);

}  // namespace fieldspec::types
