// Holds the inferred regions of a body against what its signature promises.
#pragma once

#include <optional>
#include <vector>

#include "oracle/flow/regions/regions.h"

namespace fieldspec::flow {

// What a closure needs of the lifetimes around it. Its creator must prove that.
struct Requirement {
  types::Predicate outlives;
  Origin origin;
};

// The side of a body that its callers see.
struct Interface {
  std::vector<Ty> inputs;
  Ty output = nullptr;
  // For a closure or a `const` block, the regions numbered below this belong to its creator.
  std::optional<RegionId> outer_regions;
};

// Chooses a lifetime for each region of a hidden type. Regions have their final values after this.
void infer_hidden_types(Regions& regions);

// Reports each relation between lifetimes that the body needs but may not assume, except for those
// that it can leave to its creator.
std::vector<Requirement> check_lifetimes(Regions& regions, const Interface& interface, Span body);

}  // namespace fieldspec::flow
