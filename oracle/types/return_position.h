// `impl Trait` in the result of a trait's method.
//
// It stands for an associated type with no name, whose value in each impl is whatever that impl's
// method returns in its place. So the method's signature has a kProjection there. Only the trait's
// own body for the method sees a kOpaque, and gives it a hidden type.
#pragma once

#include <vector>

#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

// Turns each kOpaque that `method` declares into its kProjection.
Ty opaques_as_projections(World& world, Ty term, const Def& method);

// Each such kProjection in the signature of a trait's method, outer ones first.
std::vector<Ty> result_projections_of(World& world, const Def& method);

}  // namespace fieldspec::types
