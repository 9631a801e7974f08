// The forward analysis of initialisation.
#include "oracle/flow/init/init_flow.h"

#include <algorithm>
#include <set>
#include <utility>

namespace fieldspec::flow {

InitFlow::InitFlow(const Subject& subject, std::span<const PlaceView> piecemeal)
    : subject_(&subject), paths_(subject, piecemeal) {
  solve();
}

void InitFlow::fill(PathId path, InitState& state) const {
  for (PathId part = path; part < paths_[path].end; ++part) {
    state.set(Fact::kEmpty, part, false);
    state.set(Fact::kMoved, part, false);
    state.set(Fact::kWritten, part, true);
    state.set(Fact::kUnwritten, part, false);
  }
}

void InitFlow::reset(PathId path, InitState& state) const {
  for (PathId part = path; part < paths_[path].end; ++part) {
    state.set(Fact::kEmpty, part, true);
    state.set(Fact::kMoved, part, false);
    state.set(Fact::kWritten, part, false);
    state.set(Fact::kUnwritten, part, true);
  }
}

void InitFlow::apply(const Access& access, InitState& state) const {
  if (access.is(Access::Kind::kLive) || access.is(Access::Kind::kDead)) {
    reset(paths_.root(access.place.local), state);
  } else if (access.is(Access::Kind::kWrite)) {
    const MovePaths::Found found = paths_.find(access.place);
    if (found.is_exact) fill(found.path, state);
  } else if (access.is(Access::Kind::kMove)) {
    for (const PathId path : paths_.find_all(access.place)) {
      for (PathId part = path; part < paths_[path].end; ++part) {
        state.set(Fact::kEmpty, part, true);
        state.set(Fact::kMoved, part, true);
      }
    }
  }
}

InitState InitFlow::state_on_entry() const {
  InitState state(paths_.size());
  for (mir::LocalId local = 0; local < subject_->body.locals.size(); ++local) {
    if (subject_->is_param(local)) {
      fill(paths_.root(local), state);
    } else {
      reset(paths_.root(local), state);
    }
  }
  return state;
}

// A local that only one block uses starts afresh there, so its state need not cross any edge.
void InitFlow::solve() {
  const std::span<const Run> blocks = subject_->points.blocks();
  InitState state = state_on_entry();
  before_block_.assign(blocks.size(), InitState(paths_.shared_count()));
  before_block_.front().bits_.copy_from(state.bits_);
  std::set<RunId> pending;
  for (RunId block = 0; block < blocks.size(); ++block) pending.insert(pending.end(), block);
  while (!pending.empty()) {
    const RunId block = pending.extract(pending.begin()).value();
    if (blocks[block].successors.empty()) continue;
    state.bits_.copy_from(before_block_[block].bits_);
    for (const Access& access : subject_->accesses_in(blocks[block].points)) apply(access, state);
    for (const RunId next : blocks[block].successors) {
      if (before_block_[next].bits_.unite(state.bits_)) pending.insert(next);
    }
  }
}

void InitFlow::for_each(const std::function<void(const Access&, const InitState&)>& visit) const {
  const std::span<const Run> blocks = subject_->points.blocks();
  InitState state = state_on_entry();
  for (RunId block = 0; block < blocks.size(); ++block) {
    state.bits_.copy_from(before_block_[block].bits_);
    for (const Access& access : subject_->accesses_in(blocks[block].points)) {
      visit(access, state);
      apply(access, state);
    }
  }
}

std::optional<PathId> InitFlow::first_with(const InitState& state, Fact fact, PathId path) const {
  for (PathId part = path; part < paths_[path].end; ++part) {
    if (!paths_[part].is_piecemeal && state.has(fact, part)) return part;
  }
  return std::nullopt;
}

std::optional<PathId> InitFlow::missing(const InitState& state, PlaceView place,
                                        bool is_deep) const {
  const PathId nearest = paths_.find(place).path;
  if (!paths_[nearest].is_piecemeal && state.has(Fact::kEmpty, nearest)) return nearest;
  if (!is_deep || paths_[nearest].end == nearest + 1) return std::nullopt;
  for (const PathId path : paths_.find_all(place)) {
    if (const auto part = first_with(state, Fact::kEmpty, path)) return part;
  }
  return std::nullopt;
}

// As in rustc, a move in an earlier turn of a loop is blamed only if nothing else can be.
std::vector<const Access*> InitFlow::moves_before(const Access& use, PathId path) const {
  const AccessList history = subject_->accesses_of(paths_[path].local);
  const std::span<const Run> runs = subject_->points.runs();
  const auto covers = [&](PathId whole) { return paths_.subtree(whole).contains(path); };
  std::vector<const Access*> moves;
  std::vector<Point> pending{use.point};
  std::vector<Point> looping;
  std::set<Point> seen;
  bool reaches_start = false;
  bool follows_loops = false;
  const auto search = [&](Point last, const Access* limit) {
    const Run& run = runs[subject_->points.run_at(last)];
    const AccessList found = within(history, {run.points.begin, last + 1});
    for (auto entry = found.rbegin(); entry != found.rend(); ++entry) {
      const Access& access = **entry;
      if (limit != nullptr && &access >= limit) continue;
      if (access.is(Access::Kind::kLive)) return void(reaches_start = true);
      if (!access.is(Access::Kind::kMove) && !access.is(Access::Kind::kWrite)) continue;
      if (!std::ranges::any_of(paths_.find_all(access.place), covers)) continue;
      if (access.is(Access::Kind::kMove)) moves.push_back(&access);
      return;
    }
    if (run.points.begin == 0 && !subject_->is_param(paths_[path].local)) reaches_start = true;
    for (const Point before : run.predecessors) {
      if (!seen.insert(before).second) continue;
      (before < run.points.begin || follows_loops ? pending : looping).push_back(before);
    }
  };
  for (const Access* limit = &use; !pending.empty(); limit = nullptr) {
    const Point last = pending.back();
    pending.pop_back();
    search(last, limit);
    if (pending.empty() && moves.empty() && !reaches_start) {
      follows_loops = true;
      pending = std::exchange(looping, {});
    }
  }
  std::ranges::sort(moves);
  return moves;
}

}  // namespace fieldspec::flow
