#include "oracle/types/inference/obligation_cache.h"

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace fieldspec::types {

ObligationCache::Id ObligationCache::find(Ty key) const {
  const auto found = ids_.find(key);
  return found != ids_.end() && found->second > forgotten_ ? found->second : 0;
}

ObligationCache::Id ObligationCache::add(Ty key, Ty value) {
  const auto id = static_cast<Id>(entries_.size() + 1);
  entries_.push_back({key, value, std::exchange(ids_[key], id)});
  return id;
}

void ObligationCache::add_edge(Id parent, Id child) {
  if (parent == 0) return;
  std::uint32_t& last = entries_[child - 1].last_edge;
  edges_.push_back({parent, child, last});
  last = static_cast<std::uint32_t>(edges_.size());
}

bool ObligationCache::leads_to(Id ancestor, Id goal) const {
  if (goal == 0) return false;
  std::vector<Id> work{goal};
  std::unordered_set<Id> seen{goal};
  while (!work.empty() && work.back() != ancestor) {
    std::uint32_t link = entries_[work.back() - 1].last_edge;
    work.pop_back();
    for (; link != 0; link = edges_[link - 1].previous) {
      if (seen.insert(edges_[link - 1].parent).second) work.push_back(edges_[link - 1].parent);
    }
  }
  return !work.empty();
}

void ObligationCache::rollback(const Snapshot& snapshot) {
  for (; edges_.size() > snapshot.edges; edges_.pop_back()) {
    entries_[edges_.back().child - 1].last_edge = edges_.back().previous;
  }
  for (; entries_.size() > snapshot.entries; entries_.pop_back()) {
    ids_[entries_.back().key] = entries_.back().shadowed;
  }
  forgotten_ = std::min(forgotten_, entries_.size());
}

}  // namespace fieldspec::types
