// From generic code to the code that runs.
#pragma once

#include <cstdint>
#include <optional>

#include "oracle/base/span.h"
#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

// Substitutes, erases lifetimes, reveals opaque types and normalises.
Ty monomorphise(World& world, Ty term, Args args);
Args monomorphise(World& world, Args terms, Args args);

struct Instance {
  enum class Kind : std::uint8_t {
    kItem,     // `def`, a function, constructor or constant, with `args`.
    kVirtual,  // The trait's method `def` on the kDyn `args[0]`.
    kCall,     // `def` is `call`, `call_mut` or `call_once`, on the closure, function item or
               // pointer `args[0]`.
    kClone,    // `Clone::clone` of `args[0]`: a tuple, array or closure, or a type that is `Copy`.
  };
  Kind kind = Kind::kItem;
  const Def* def = nullptr;
  Args args = {};
};

// What a use of `def` with these monomorphic arguments runs. Empty if that depends on a parameter
// that is left in them.
std::optional<Instance> resolve_instance(World& world, const Def& def, Args args, Span span);

}  // namespace fieldspec::types
