// What it takes for a type to outlive a lifetime.
#pragma once

#include <vector>

#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

// The free lifetimes, type parameters and aliases in a term: it outlives what they all outlive.
std::vector<Ty> outlives_components(Ty term);

// The kOutlives predicates, on components, without which `type` is not well formed.
std::vector<Predicate> implied_outlives_bounds(World& world, Ty type);

}  // namespace fieldspec::types
