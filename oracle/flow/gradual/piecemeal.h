// Describes to the active spec what happens to values that are built a field at a time.
#pragma once

#include <optional>
#include <vector>

#include "oracle/flow/init/init_flow.h"
#include "oracle/specs/flow_hooks.h"

namespace fieldspec::flow {

PartialWrite::Container describe_container(const Subject& subject, Ty type);

// Whether the type is a struct or a tuple that could be built piecemeal with no assignment at all.
bool is_fieldless(const Subject& subject, Ty type);

// Follows the variables that have piecemeal parts through one pass over the accesses.
class PiecemealCheck {
 public:
  PiecemealCheck(const Subject& subject, const InitFlow& flow);

  [[nodiscard]] bool tracks(mir::LocalId local) const {
    return paths_[paths_.root(local)].has_piecemeal_part;
  }

  // Of a tracked local. `assigned` is false if the place lies within a field that is written whole.
  bool assigned(const Access& write, const InitState& state);
  void used(const Access& use, PlaceView place, std::optional<PathId> missing,
            const InitState& state);
  void scope_ends(const Access& end, const InitState& state);

  // Asks about a tracked local, after the pass.
  void check_history(mir::LocalId local) const;

 private:
  struct History {
    bool is_written = false;
    bool is_skipped = false;  // Some path through the variable's scope does not write it.
    bool is_needed = false;
    // Of a variable's own path, as in VariableHistory.
    bool ends = false;
    bool ends_unfinished = false;
    bool unwinds_unfinished = false;
  };

  [[nodiscard]] std::string name(PathId path) const;
  [[nodiscard]] const Def* field_of(PathId path) const;
  [[nodiscard]] Ty type_at(PathId path) const;
  [[nodiscard]] PiecemealUse::Gap gap_in(const Access& use, PathId used, PathId missing,
                                         const InitState& state) const;

  const Subject& subject_;
  const InitFlow& flow_;
  const MovePaths& paths_;
  Context& context_;
  std::vector<History> history_;  // By path.
};

}  // namespace fieldspec::flow
