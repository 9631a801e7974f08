// Where each local may still be used or dropped, and so where its regions are live.
#include <algorithm>

#include "oracle/flow/borrows/loans.h"

namespace fieldspec::flow {
namespace {

// What the accesses of one local mean for its liveness.
struct Events {
  std::vector<Point> uses;
  std::vector<Point> drops;
  std::vector<Point> ends;   // No earlier value matters after one of these.
  std::vector<Point> fills;  // The points just after it is given a value, or a part of one.
};

Events events_of(const Subject& subject, mir::LocalId local) {
  Events events;
  if (subject.is_param(local)) events.fills.push_back(0);
  for (const Access* access : subject.accesses_of(local)) {
    if (access->is(Access::Kind::kWrite)) events.fills.push_back(access->point + 1);
    if (access->is(Access::Kind::kLive) || access->is(Access::Kind::kDead)) {
      events.ends.push_back(access->point);
    } else if (access->is(Access::Kind::kDrop)) {
      events.drops.push_back(access->point);
    } else if (access->is(Access::Kind::kWrite) && access->place.is_local()) {
      // A value that is not held in flight is in its local from the moment that it is computed.
      events.ends.push_back(access->replaces() ? access->point : access->point - 1);
      // The old value is dropped before the store, so at the store neither value is live.
      if (access->replaces()) events.drops.push_back(access->point - 1);
    } else if (!access->is(Access::Kind::kActivate)) {
      events.uses.push_back(access->point);
    }
  }
  return events;
}

IntervalSet live_before(const Subject& subject, const Events& events,
                        std::span<const Point> needs) {
  return subject.points.walk_backward(needs, [&](Interval range) -> Points::Step {
    const Point last = range.end - 1;
    const bool is_need = std::ranges::binary_search(needs, last);
    const auto end = std::ranges::lower_bound(events.ends, is_need ? last : range.end);
    if (end == events.ends.begin() || end[-1] < range.begin) return {range, true};
    return {{end[-1] + 1, range.end}, false};
  });
}

class Liveness {
 public:
  Liveness(const Subject& subject, Regions& regions, std::span<const Loan> loans)
      : subject_(subject), regions_(regions), matters_(regions.graph.size()) {
    std::vector<RegionId> lent;
    for (const Loan& loan : loans) {
      if (!escapes(regions, loan)) lent.push_back(loan.region);
    }
    for (const RegionId region : regions.graph.outlived_by(lent)) matters_[region] = true;
  }

  void add_local(mir::LocalId local, Ty type, bool is_piecemeal) {
    const std::vector<RegionId> used = regions_in(type);
    if (used.empty()) return;
    const Events events = events_of(subject_, local);
    IntervalSet live = live_before(subject_, events, events.uses);
    // Writing the first field of an empty variable does not revive what it once held.
    if (is_piecemeal) live = live.intersection(holding(local, events));
    mark(used, live);
    if (events.drops.empty() || !subject_.needs_drop(subject_.body.locals[local].type)) return;
    std::vector<RegionId> dropped;
    visit_drop_regions(subject_.world, subject_.env, type,
                       [&](Ty region) { keep(region, dropped); });
    if (dropped.empty()) return;
    const IntervalSet full = holding(local, events);
    std::vector<Point> drops = events.drops;
    std::erase_if(drops, [&](Point drop) { return !full.contains(drop); });
    mark(dropped, live_before(subject_, events, drops).intersection(full));
  }

  void add_value(const ValueInFlight& value) {
    for (const RegionId region : regions_in(value.type)) {
      regions_.graph.set_live(region, {value.point, value.point + 1});
    }
  }

 private:
  [[nodiscard]] IntervalSet holding(mir::LocalId local, const Events& events) const {
    return subject_.points_holding(local, events.fills);
  }

  void keep(Ty region, std::vector<RegionId>& list) {
    const RegionId id = regions_.id_of(region);
    if (id < matters_.size() && matters_[id]) list.push_back(id);
  }

  std::vector<RegionId> regions_in(Ty type) {
    std::vector<RegionId> list;
    visit_regions(subject_.world, type, [&](Ty region) { keep(region, list); });
    return list;
  }

  void mark(std::span<const RegionId> list, const IntervalSet& points) {
    for (const RegionId region : list) {
      for (const Interval run : points.intervals()) regions_.graph.set_live(region, run);
    }
  }

  const Subject& subject_;
  Regions& regions_;
  std::vector<bool> matters_;  // By region: whether the extent of a loan depends on it.
};

}  // namespace

void compute_liveness(const Subject& subject, const Typing& typing, Regions& regions,
                      std::span<const Loan> loans, std::span<const PiecemealValue> piecemeal) {
  Liveness liveness(subject, regions, loans);
  std::vector<bool> is_piecemeal(typing.locals.size());
  for (const PiecemealValue& value : piecemeal) is_piecemeal[value.local] = true;
  for (mir::LocalId local = 0; local < typing.locals.size(); ++local) {
    liveness.add_local(local, typing.locals[local], is_piecemeal[local]);
  }
  for (const ValueInFlight& value : typing.in_flight) liveness.add_value(value);
  regions.graph.compute_points();
}

const Access* later_use(const Subject& subject, const Typing& typing, Regions& regions,
                        const Loan& loan, Point point) {
  std::vector<RegionId> reached = regions.graph.outlived_by({loan.region});
  std::ranges::sort(reached);
  const auto needs_loan = [&](const Access& access) {
    bool is_reached = false;
    const auto test = [&](Ty region) {
      is_reached = is_reached || std::ranges::binary_search(reached, regions.id_of(region));
    };
    const Ty type = typing.locals[access.place.local];
    if (access.is(Access::Kind::kDrop)) {
      visit_drop_regions(subject.world, subject.env, type, test);
    } else if (!access.is(Access::Kind::kLive) && !access.is(Access::Kind::kDead) &&
               !(access.is(Access::Kind::kWrite) && access.place.is_local())) {
      visit_regions(subject.world, type, test);
    }
    return is_reached;
  };
  // The first that comes later in the text; failing that, one in the next turn of a loop.
  const auto rank = [&](const Access* use) { return std::pair(use->point <= point, use->point); };
  const Access* best = nullptr;
  const IntervalSet& live = regions.graph.points(loan.region);
  subject.points.walk_forward({&point, 1}, [&](Interval range) -> Points::Step {
    const Interval covered{range.begin, std::min(range.end, live.run_from(range.begin).end)};
    for (const Access& access : subject.accesses_in(covered)) {
      if (access.point == point || !needs_loan(access)) continue;
      if (best == nullptr || rank(&access) < rank(best)) best = &access;
      return {covered, false};
    }
    return {covered, covered.end == range.end};
  });
  return best;
}

}  // namespace fieldspec::flow
