// Places and their prefixes: their types, their names, and how two of them overlap.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>

#include "oracle/flow/mir.h"

namespace fieldspec {
class World;
}

namespace fieldspec::flow {

using types::Ty;
using types::TyKind;

struct PlaceView {
  mir::LocalId local = 0;
  std::span<const mir::Projection> steps = {};

  [[nodiscard]] PlaceView prefix(std::size_t length) const { return {local, steps.first(length)}; }
  [[nodiscard]] PlaceView base() const { return prefix(steps.size() - 1); }
  [[nodiscard]] bool is_local() const { return steps.empty(); }
};

inline PlaceView view_of(const mir::Place& place) { return {place.local, place.projections}; }

inline Ty type_of(const mir::Body& body, PlaceView place) {
  return place.is_local() ? body.locals[place.local].type : place.steps.back().type;
}

inline bool is_deref(const mir::Projection& step) {
  return step.kind == mir::Projection::Kind::kDeref;
}
inline bool is_field(const mir::Projection& step) {
  return step.kind == mir::Projection::Kind::kField;
}

bool is_box(Ty type);
// A `Box` has none of its own here: what it holds may be moved out, and may dangle.
bool has_own_destructor(World& world, Ty type);

bool is_same_step(const mir::Projection& first, const mir::Projection& second);
// False if the two steps, taken from one value of type `base`, can reach the same memory.
bool are_disjoint(Ty base, const mir::Projection& first, const mir::Projection& second);
bool is_prefix(PlaceView prefix, PlaceView place);

// In a closure: the capture that `place` is exactly, seen through the borrow if it is by reference.
const typed::Capture* capture_at(const mir::Body& body, PlaceView place);

// As the program would write it. Empty for a temporary.
std::optional<std::string> name_of(const mir::Body& body, PlaceView place);
// The name in backquotes, or words for a place that has none.
std::string describe(const mir::Body& body, PlaceView place);

}  // namespace fieldspec::flow
