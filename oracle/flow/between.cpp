#include "oracle/flow/between.h"

#include <algorithm>
#include <iterator>
#include <vector>

namespace fieldspec::flow {
namespace {

std::vector<const Access*> accesses_that(const Subject& subject, mir::LocalId local,
                                         const AccessTest& test) {
  std::vector<const Access*> found;
  std::ranges::copy_if(subject.accesses_of(local), std::back_inserter(found),
                       [&](const Access* access) { return test(*access); });
  return found;
}

}  // namespace

IntervalSet points_between(const Subject& subject, mir::LocalId local, bool from_entry,
                           const AccessTest& starts, const AccessTest& ends) {
  std::vector<Point> firsts(from_entry ? 1 : 0, 0);
  for (const Access* start : accesses_that(subject, local, starts)) {
    firsts.push_back(start->point + 1);
  }
  const std::vector<const Access*> stops = accesses_that(subject, local, ends);
  return subject.points.walk_forward(firsts, [&](Interval range) -> Points::Step {
    const AccessList found = within(stops, range);
    if (found.empty()) return {range, true};
    return {{range.begin, found.front()->point + 1}, false};
  });
}

IntervalSet points_leading_to(const Subject& subject, mir::LocalId local,
                              std::span<const Point> goals, const AccessTest& ends) {
  const std::vector<const Access*> stops = accesses_that(subject, local, ends);
  return subject.points.walk_backward(goals, [&](Interval range) -> Points::Step {
    const AccessList found = within(stops, range);
    if (found.empty()) return {range, true};
    return {{found.back()->point + 1, range.end}, false};
  });
}

}  // namespace fieldspec::flow
