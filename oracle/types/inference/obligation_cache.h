// The goals and projections that one inference has already reduced to others.
//
// An adaptor such as `Filter<I, P>` asks for `I: Iterator` twice: as a bound, and to find
// `I::Item`. Without this record, each adaptor in a chain would multiply the work on those before
// it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "oracle/types/ty.h"

namespace fieldspec::types {

class ObligationCache {
 public:
  using Id = std::uint32_t;  // Counts from 1, so that 0 is none.
  struct Snapshot {
    std::size_t entries, edges;
  };

  [[nodiscard]] Id find(Ty key) const;
  // `value` is a projection's value, or the goal with its lifetimes.
  Id add(Ty key, Ty value);
  [[nodiscard]] Ty value(Id id) const { return entries_[id - 1].value; }

  // Notes that proving `parent` needs `child`.
  void add_edge(Id parent, Id child);
  // Whether proving `ancestor` needs `goal`, at any depth.
  [[nodiscard]] bool leads_to(Id ancestor, Id goal) const;

  // From now on, none of the entries so far is found.
  void forget() { forgotten_ = entries_.size(); }
  [[nodiscard]] Snapshot snapshot() const { return {entries_.size(), edges_.size()}; }
  void rollback(const Snapshot& snapshot);

 private:
  struct Entry {
    Ty key;
    Ty value;
    Id shadowed;                  // The earlier entry with this key.
    std::uint32_t last_edge = 0;  // Of those that end here. Counts from 1.
  };
  struct Edge {
    Id parent;
    Id child;
    std::uint32_t previous;
  };

  std::vector<Entry> entries_;
  std::vector<Edge> edges_;
  std::unordered_map<Ty, Id> ids_;
  std::size_t forgotten_ = 0;
};

}  // namespace fieldspec::types
