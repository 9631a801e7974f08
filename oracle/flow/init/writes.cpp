#include "oracle/flow/init/writes.h"

#include <algorithm>
#include <vector>

#include "oracle/base/limits.h"
#include "oracle/flow/between.h"

namespace fieldspec::flow {
namespace {

bool writes_all_of(const Access& access, PlaceView place) {
  return access.is(Access::Kind::kWrite) && is_prefix(access.place, place);
}

using PlaceSet = std::vector<bool>;

bool includes_all(const PlaceSet& larger, const PlaceSet& smaller) {
  return std::ranges::equal(larger, smaller, [](bool has, bool wanted) { return has || !wanted; });
}

}  // namespace

Span first_write(const Subject& subject, PlaceView place) {
  const AccessList accesses = subject.accesses_of(place.local);
  const auto first = std::ranges::find_if(accesses, [&](const Access* access) {
    return access->is(Access::Kind::kWrite) &&
           (is_prefix(access->place, place) || is_prefix(place, access->place));
  });
  const bool is_declared_with_value =
      subject.is_param(place.local) || first == accesses.end() || !(*first)->replaces();
  return is_declared_with_value ? subject.body.locals[place.local].span : (*first)->span;
}

std::optional<Span> branch_that_skips(const Subject& subject, const Access& use, PlaceView place) {
  const auto writes = [&](const Access& access) { return writes_all_of(access, place); };
  const auto begins = [](const Access& access) { return access.is(Access::Kind::kLive); };
  std::vector<Point> write_points;
  for (const Access* access : subject.accesses_of(place.local)) {
    if (writes(*access)) write_points.push_back(access->point);
  }
  const IntervalSet unwritten =
      points_leading_to(subject, place.local, {&use.point, 1},
                        [&](const Access& access) { return writes(access) || begins(access); });
  const IntervalSet before_write = points_leading_to(subject, place.local, write_points, begins);
  const std::span<const Run> blocks = subject.points.blocks();
  const auto must_write = [&](RunId next) {
    const Point entry = subject.points.runs()[next].points.begin;
    return before_write.contains(entry) && !unwritten.contains(entry);
  };
  for (auto block = blocks.rbegin(); block != blocks.rend(); ++block) {
    const mir::Terminator& terminator = block->block->terminator;
    if (terminator.kind == mir::Terminator::Kind::kSwitch &&
        unwritten.contains(block->points.end - 1) &&
        std::ranges::any_of(block->successors, must_write)) {
      return terminator.span;
    }
  }
  return std::nullopt;
}

// Follows the paths with the set of places that each has written. A block is not entered again
// with a set that is no larger than an earlier one.
bool some_path_writes_all(const Subject& subject, std::span<const mir::Place> places) {
  if (places.empty()) return true;
  const mir::LocalId local = places.front().local;
  const std::span<const Run> blocks = subject.points.blocks();
  const AccessList accesses = subject.accesses_of(local);
  const auto add = [&](const Access& access, PlaceSet& written) {
    for (std::size_t i = 0; i < places.size(); ++i) {
      if (writes_all_of(access, view_of(places[i]))) written[i] = true;
    }
  };
  PlaceSet wanted(places.size());
  for (const Access* access : accesses) add(*access, wanted);
  std::vector<std::vector<PlaceSet>> entered(blocks.size());
  std::vector<std::pair<RunId, PlaceSet>> pending = {
      {0, PlaceSet(places.size(), subject.is_param(local))}};
  for (std::uint64_t steps = 0; !pending.empty();) {
    auto [block, written] = std::move(pending.back());
    pending.pop_back();
    enforce(kAnalysisStepsLimit, steps += 1 + entered[block].size(),
            subject.body.locals[local].span);
    const auto is_as_large = [&set = written](const PlaceSet& seen) {
      return includes_all(seen, set);
    };
    if (std::ranges::any_of(entered[block], is_as_large)) continue;
    entered[block].push_back(written);
    for (const Access* access : within(accesses, blocks[block].points)) {
      if (access->is(Access::Kind::kLive)) written.assign(places.size(), false);
      add(*access, written);
      if (includes_all(written, wanted)) return true;
    }
    for (const RunId next : blocks[block].successors) pending.emplace_back(next, written);
  }
  return false;
}

}  // namespace fieldspec::flow
