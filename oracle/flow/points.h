// The points of a body, and walks over them. A statement has two points: at the first it reads, and
// at the second it writes. Only what the entry can reach is numbered, in reverse postorder, so an
// edge that does not lead to a higher point closes a loop. The steps of unwinding come last.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "oracle/flow/mir.h"
#include "oracle/flow/sets.h"

namespace fieldspec::flow {

using Point = std::uint32_t;
using RunId = std::uint32_t;

// A block, or one step of unwinding.
struct Run {
  Interval points;
  const mir::Block* block = nullptr;  // Null for a step of unwinding,
  mir::LocalId unwound = 0;           // which drops this.
  std::vector<RunId> successors = {};
  std::vector<Point> predecessors = {};
};

class Points {
 public:
  // Given points that follow one another, returns the part of them that a walk covers. The walk
  // goes no further unless `goes_on`.
  struct Step {
    Interval covered;
    bool goes_on;
  };
  using Stepper = std::function<Step(Interval)>;

  explicit Points(const mir::Body& body);

  [[nodiscard]] std::span<const Run> runs() const { return runs_; }
  [[nodiscard]] std::span<const Run> blocks() const { return runs().first(block_count_); }
  [[nodiscard]] RunId run_at(Point point) const { return run_of_[point]; }

  // Each returns all that it has covered. A run is entered at most once, besides at a start.
  IntervalSet walk_forward(std::span<const Point> starts, const Stepper& step) const;
  IntervalSet walk_backward(std::span<const Point> starts, const Stepper& step) const;

 private:
  struct Unwind {
    Point from;
    RunId to;
  };

  RunId add_run(std::uint32_t point_count);
  void add_edge(RunId from, RunId to);
  void add_unwinding(const mir::Body& body);
  bool is_first_visit(RunId run) const;

  std::vector<Run> runs_;
  std::size_t block_count_ = 0;
  std::vector<RunId> run_of_;
  std::vector<Unwind> unwinds_;  // In the order of their points.
  // The last walk to enter each run, so that a short walk need not clear a long table.
  mutable std::vector<std::uint32_t> visited_by_;
  mutable std::uint32_t walk_ = 0;
};

}  // namespace fieldspec::flow
