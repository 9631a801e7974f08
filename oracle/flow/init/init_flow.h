// What may have happened to each move path on the way to each access.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "oracle/flow/init/move_paths.h"

namespace fieldspec::flow {

// Each fact holds on some path from the entry.
enum class Fact : std::uint8_t {
  kEmpty,  // Holds no value.
  kMoved,  // Holds none, since its value was moved away.
  kWritten,
  kUnwritten,  // These two count from the start of the variable's scope.
};

class InitState {
 public:
  explicit InitState(PathId paths) : bits_(std::size_t{paths} * kFacts) {}

  [[nodiscard]] bool has(Fact fact, PathId path) const {
    return bits_.contains(path * kFacts + static_cast<std::uint32_t>(fact));
  }

 private:
  friend class InitFlow;
  static constexpr std::uint32_t kFacts = 4;

  void set(Fact fact, PathId path, bool value) {
    bits_.set(path * kFacts + static_cast<std::uint32_t>(fact), value);
  }

  BitSet bits_;
};

class InitFlow {
 public:
  InitFlow(const Subject& subject, std::span<const PlaceView> piecemeal);

  [[nodiscard]] const MovePaths& paths() const { return paths_; }

  // Visits each access outside unwinding, with the state before it.
  void for_each(const std::function<void(const Access&, const InitState&)>& visit) const;

  // The first path of which `fact` holds, among `path` and those within it.
  [[nodiscard]] std::optional<PathId> first_with(const InitState& state, Fact fact,
                                                 PathId path) const;
  // A path that may be empty, and that a use of `place` needs. A shallow use needs no part of it.
  [[nodiscard]] std::optional<PathId> missing(const InitState& state, PlaceView place,
                                              bool is_deep) const;
  // The moves that may have emptied `path` before `use`. None if it may never have been filled.
  [[nodiscard]] std::vector<const Access*> moves_before(const Access& use, PathId path) const;

 private:
  void apply(const Access& access, InitState& state) const;
  void fill(PathId path, InitState& state) const;
  void reset(PathId path, InitState& state) const;
  [[nodiscard]] InitState state_on_entry() const;
  void solve();

  const Subject* subject_;
  MovePaths paths_;
  std::vector<InitState> before_block_;  // Of the paths that blocks share.
};

}  // namespace fieldspec::flow
