// The places whose initialisation is tracked, as a tree for each local. Paths are numbered in
// preorder, so a path and all within it are one interval.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <tuple>
#include <vector>

#include "oracle/flow/accesses.h"

namespace fieldspec::flow {

using PathId = std::uint32_t;

inline constexpr PathId kNoPath = UINT32_MAX;

struct MovePath {
  mir::LocalId local = 0;
  PathId parent = kNoPath;
  mir::Projection step = {};  // From the parent.
  PathId end = 0;             // One past the last path within it.
  // Built a field at a time: each field is a child, and it has no state but theirs.
  bool is_piecemeal = false;
  bool has_piecemeal_part = false;  // Or is piecemeal itself.
};

// Why nothing can be moved out of a place.
enum class Obstacle : std::uint8_t { kNone, kPointer, kDestructor, kSlice, kIndex };

// What stops a move out of the result of `step`, taken from a value of type `base`.
Obstacle obstacle_to_move(World& world, Ty base, const mir::Projection& step);

class MovePaths {
 public:
  struct Found {
    PathId path;    // The longest tracked prefix of the place.
    bool is_exact;  // It is the place itself, or the union that the place is a field of.
  };

  MovePaths(const Subject& subject, std::span<const PlaceView> piecemeal);

  [[nodiscard]] const MovePath& operator[](PathId path) const { return paths_[path]; }
  [[nodiscard]] PathId size() const { return static_cast<PathId>(paths_.size()); }
  // The paths from this number on belong to locals that only one block uses.
  [[nodiscard]] PathId shared_count() const { return shared_count_; }
  [[nodiscard]] PathId root(mir::LocalId local) const { return roots_[local]; }
  [[nodiscard]] Interval subtree(PathId path) const { return {path, paths_[path].end}; }
  [[nodiscard]] Found find(PlaceView place) const;
  // The paths that are exactly `place`: one, or for a part of an array one for each element.
  [[nodiscard]] std::vector<PathId> find_all(PlaceView place) const;
  [[nodiscard]] mir::Place place_of(PathId path) const;

 private:
  using Key = std::tuple<PathId, std::uint32_t, const Def*>;
  class Builder;

  const Subject* subject_;
  std::vector<MovePath> paths_;
  std::vector<PathId> roots_;
  std::map<Key, PathId> children_;
  PathId shared_count_ = 0;
};

}  // namespace fieldspec::flow
