// The points of a body that lie between two kinds of access to one local.
#pragma once

#include <functional>

#include "oracle/flow/accesses.h"

namespace fieldspec::flow {

using AccessTest = std::function<bool(const Access&)>;

// The points that some path reaches after an access that `starts`, or from the entry if
// `from_entry`, with no access that `ends` since. An access that ends a path is still on it.
IntervalSet points_between(const Subject& subject, mir::LocalId local, bool from_entry,
                           const AccessTest& starts, const AccessTest& ends);

// The points from which some path reaches one of `goals` with no access that `ends` on the way.
IntervalSet points_leading_to(const Subject& subject, mir::LocalId local,
                              std::span<const Point> goals, const AccessTest& ends);

}  // namespace fieldspec::flow
