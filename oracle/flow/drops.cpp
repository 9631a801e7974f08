// Which drops of a graph can have anything to drop.
#include "oracle/flow/accesses.h"
#include "oracle/flow/flow.h"

namespace fieldspec::flow {

std::vector<Ty> dropped_types(World& world, const mir::Body& body) {
  const Subject subject(world, body, *body.typed->owner);
  std::vector<Ty> types;
  for (mir::LocalId local = 0; local < body.locals.size(); ++local) {
    std::vector<Point> fills;
    std::vector<const Access*> drops;
    if (subject.is_param(local)) fills.push_back(0);
    for (const Access* access : subject.accesses_of(local)) {
      if (access->is(Access::Kind::kWrite)) fills.push_back(access->point + 1);
      if (access->is(Access::Kind::kDrop) || access->replaces()) drops.push_back(access);
    }
    if (drops.empty()) continue;
    const IntervalSet full = subject.points_holding(local, fills);
    for (const Access* drop : drops) {
      if (full.contains(drop->point)) types.push_back(subject.type_of(drop->place));
    }
  }
  return types;
}

}  // namespace fieldspec::flow
