// Numbers the points of a body, and walks over them.
#include "oracle/flow/points.h"

#include <algorithm>
#include <utility>

namespace fieldspec::flow {
namespace {

constexpr RunId kNoRun = UINT32_MAX;

// The last target is explored first, so that the first comes first in the result.
std::vector<mir::BlockId> reverse_postorder(const mir::Body& body) {
  std::vector<mir::BlockId> order;
  std::vector<bool> seen(body.blocks.size());
  std::vector<std::pair<mir::BlockId, std::size_t>> stack;
  const auto visit = [&](mir::BlockId block) {
    if (seen[block]) return;
    seen[block] = true;
    stack.emplace_back(block, body.blocks[block].terminator.targets.size());
  };
  for (visit(0); !stack.empty();) {
    auto& [block, left] = stack.back();
    if (left == 0) {
      order.push_back(block);
      stack.pop_back();
    } else {
      visit(body.blocks[block].terminator.targets[--left]);
    }
  }
  std::ranges::reverse(order);
  return order;
}

}  // namespace

Points::Points(const mir::Body& body) {
  std::vector<RunId> run_of_block(body.blocks.size(), kNoRun);
  for (const mir::BlockId id : reverse_postorder(body)) {
    const mir::Block& block = body.blocks[id];
    run_of_block[id] = add_run(static_cast<std::uint32_t>(2 * block.statements.size() + 1));
    runs_.back().block = &block;
  }
  block_count_ = runs_.size();
  for (RunId run = 0; run < block_count_; ++run) {
    for (const mir::BlockId target : runs_[run].block->terminator.targets) {
      add_edge(run, run_of_block[target]);
    }
  }
  add_unwinding(body);
  visited_by_.resize(runs_.size());
}

RunId Points::add_run(std::uint32_t point_count) {
  const auto run = static_cast<RunId>(runs_.size());
  const auto first = static_cast<Point>(run_of_.size());
  runs_.push_back({{first, first + point_count}});
  run_of_.resize(first + point_count, run);
  return run;
}

void Points::add_edge(RunId from, RunId to) {
  runs_[from].successors.push_back(to);
  runs_[to].predecessors.push_back(runs_[from].points.end - 1);
}

void Points::add_unwinding(const mir::Body& body) {
  std::vector<RunId> run_of_step(body.cleanups.size(), kNoRun);
  const auto add_steps = [&](mir::CleanupId step) {
    for (RunId last = kNoRun; step != mir::kNoCleanup; step = body.cleanups[step].next) {
      const bool is_new = run_of_step[step] == kNoRun;
      if (is_new) {
        run_of_step[step] = add_run(2);
        runs_.back().unwound = body.cleanups[step].local;
      }
      if (last != kNoRun) add_edge(last, run_of_step[step]);
      if (!is_new) return;
      last = run_of_step[step];
    }
  };
  for (RunId run = 0; run < block_count_; ++run) {
    Point point = runs_[run].points.begin;
    for (const mir::Statement& statement : runs_[run].block->statements) {
      // The drop in an assignment unwinds after the store, where the graph has a false unwind.
      const bool stores_first = statement.kind == mir::Statement::Kind::kReplace &&
                                statement.value.kind == mir::Rvalue::Kind::kUse;
      if (statement.cleanup != mir::kNoCleanup && !stores_first) {
        add_steps(statement.cleanup);
        unwinds_.push_back({point, run_of_step[statement.cleanup]});
        runs_[unwinds_.back().to].predecessors.push_back(point);
      }
      point += 2;
    }
  }
}

bool Points::is_first_visit(RunId run) const {
  return std::exchange(visited_by_[run], walk_) != walk_;
}

IntervalSet Points::walk_forward(std::span<const Point> starts, const Stepper& step) const {
  ++walk_;
  std::vector<Interval> all;
  std::vector<Point> pending(starts.begin(), starts.end());
  const auto enter = [&](RunId run) {
    if (is_first_visit(run)) pending.push_back(runs_[run].points.begin);
  };
  while (!pending.empty()) {
    const Point start = pending.back();
    pending.pop_back();
    const Run& run = runs_[run_of_[start]];
    const auto [covered, goes_on] = step({start, run.points.end});
    all.push_back(covered);
    // What stops the walk at a point also stops it on the way out of that point by a panic.
    const Point end = goes_on || covered.end == covered.begin ? covered.end : covered.end - 1;
    for (auto unwind = std::ranges::lower_bound(unwinds_, start, {}, &Unwind::from);
         unwind != unwinds_.end() && unwind->from < end; ++unwind) {
      enter(unwind->to);
    }
    if (goes_on) std::ranges::for_each(run.successors, enter);
  }
  return IntervalSet(std::move(all));
}

IntervalSet Points::walk_backward(std::span<const Point> starts, const Stepper& step) const {
  ++walk_;
  std::vector<Interval> all;
  std::vector<Point> pending(starts.begin(), starts.end());
  while (!pending.empty()) {
    const Point start = pending.back();
    pending.pop_back();
    const Run& run = runs_[run_of_[start]];
    const auto [covered, goes_on] = step({run.points.begin, start + 1});
    all.push_back(covered);
    if (goes_on && is_first_visit(run_of_[start])) {
      pending.insert(pending.end(), run.predecessors.begin(), run.predecessors.end());
    }
  }
  return IntervalSet(std::move(all));
}

}  // namespace fieldspec::flow
