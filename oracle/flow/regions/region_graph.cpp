// Propagation of region values, and the search for the constraint to blame.
#include "oracle/flow/regions/region_graph.h"

#include <algorithm>
#include <ranges>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace fieldspec::flow {
namespace {

// Lower is more telling. The ranking is rustc's, so that errors fall on the same lines.
int blame_rank(Cause cause) {
  switch (cause) {
    case Cause::kReturn:
    case Cause::kOpaqueType:
      return 0;
    case Cause::kAssignment:
    case Cause::kCallArgument:
    case Cause::kCapturedVariable:
    case Cause::kUse:
      return 1;
    default:
      return static_cast<int>(cause);
  }
}

}  // namespace

RegionId RegionGraph::add(RegionKind kind) {
  const RegionId region = size();
  nodes_.push_back({kind});
  if (kind != RegionKind::kVariable) nodes_.back().ends.push_back(region);
  return region;
}

void RegionGraph::require(RegionId longer, RegionId shorter, Origin origin) {
  if (longer == shorter) return;
  const auto edge = static_cast<std::uint32_t>(edges_.size());
  edges_.push_back({longer, shorter, std::exchange(nodes_[longer].first_out, edge),
                    std::exchange(nodes_[shorter].first_in, edge), origin});
  // Whatever is spread here is already in `shorter`, so the list does not change meanwhile.
  for (const RegionId end : nodes_[shorter].ends) spread(end, longer);
}

void RegionGraph::spread(RegionId end, RegionId from) {
  std::vector<RegionId> pending;
  for (RegionId region = from;; region = pending.back(), pending.pop_back()) {
    Node& node = nodes_[region];
    if (std::ranges::find(node.ends, end) == node.ends.end()) {
      node.ends.push_back(end);
      for (auto edge = node.first_in; edge != kNone; edge = edges_[edge].next_in) {
        pending.push_back(edges_[edge].longer);
      }
    }
    if (pending.empty()) return;
  }
}

std::vector<RegionId> RegionGraph::outlived_by(
    std::vector<RegionId> regions, const std::function<bool(RegionId)>& is_barrier) const {
  std::unordered_set<RegionId> seen(regions.begin(), regions.end());
  for (std::size_t i = 0; i < regions.size(); ++i) {
    if (is_barrier && is_barrier(regions[i])) continue;
    for (auto edge = nodes_[regions[i]].first_out; edge != kNone; edge = edges_[edge].next_out) {
      if (seen.insert(edges_[edge].shorter).second) regions.push_back(edges_[edge].shorter);
    }
  }
  return regions;
}

std::vector<RegionId> RegionGraph::upper_bounds(RegionId region) const {
  std::vector<RegionId> found{region};
  std::unordered_set<RegionId> seen{region};
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (auto edge = nodes_[found[i]].first_in; edge != kNone; edge = edges_[edge].next_in) {
      if (seen.insert(edges_[edge].longer).second) found.push_back(edges_[edge].longer);
    }
  }
  std::erase_if(found, [&](RegionId bound) { return kind(bound) != RegionKind::kFree; });
  return found;
}

std::vector<Origin> RegionGraph::chain(RegionId longer, RegionId shorter) const {
  std::unordered_map<RegionId, std::uint32_t> reached_by{{longer, kNone}};
  std::vector<RegionId> queue{longer};
  for (std::size_t i = 0; i < queue.size() && !reached_by.contains(shorter); ++i) {
    std::vector<std::uint32_t> out;
    for (auto edge = nodes_[queue[i]].first_out; edge != kNone; edge = edges_[edge].next_out) {
      out.push_back(edge);
    }
    for (const std::uint32_t edge : std::views::reverse(out)) {
      const RegionId next = edges_[edge].shorter;
      if (reached_by.emplace(next, edge).second) queue.push_back(next);
    }
  }
  std::vector<Origin> origins;
  if (!reached_by.contains(shorter)) return origins;
  for (auto edge = reached_by[shorter]; edge != kNone; edge = reached_by[edges_[edge].longer]) {
    origins.push_back(edges_[edge].origin);
  }
  return origins;
}

Origin RegionGraph::blame(RegionId longer, RegionId shorter) const {
  const std::vector<Origin> origins = chain(longer, shorter);
  if (origins.empty()) return {};
  return std::ranges::min(origins, {},
                          [](const Origin& origin) { return blame_rank(origin.cause); });
}

// The first pass of Kosaraju's algorithm, on the reversed graph.
std::vector<RegionId> RegionGraph::shortest_first() const {
  std::vector<RegionId> order;
  order.reserve(size());
  std::vector<bool> seen(size());
  std::vector<std::pair<RegionId, std::uint32_t>> stack;
  const auto visit = [&](RegionId region) {
    if (seen[region]) return;
    seen[region] = true;
    stack.emplace_back(region, nodes_[region].first_in);
  };
  for (RegionId root = 0; root < size(); ++root) {
    for (visit(root); !stack.empty();) {
      const auto [region, edge] = stack.back();
      if (edge == kNone) {
        order.push_back(region);
        stack.pop_back();
      } else {
        stack.back().second = edges_[edge].next_in;
        visit(edges_[edge].longer);
      }
    }
  }
  std::ranges::reverse(order);
  return order;
}

void RegionGraph::compute_points() {
  std::ranges::sort(live_, {}, &Live::region);
  component_.assign(size(), kNone);
  std::vector<std::uint32_t> merged_into(size(), kNone);
  std::vector<RegionId> members;
  for (const RegionId root : shortest_first()) {
    if (component_[root] != kNone) continue;
    const auto component = static_cast<std::uint32_t>(component_points_.size());
    std::vector<Interval> points;
    component_[root] = component;
    members.assign(1, root);
    for (std::size_t i = 0; i < members.size(); ++i) {
      for (const Live& live : std::ranges::equal_range(live_, members[i], {}, &Live::region)) {
        points.push_back(live.points);
      }
      for (auto edge = nodes_[members[i]].first_out; edge != kNone; edge = edges_[edge].next_out) {
        std::uint32_t& other = component_[edges_[edge].shorter];
        if (other == kNone) {
          other = component;
          members.push_back(edges_[edge].shorter);
        } else if (other != component &&
                   std::exchange(merged_into[other], component) != component) {
          const auto more = component_points_[other].intervals();
          points.insert(points.end(), more.begin(), more.end());
        }
      }
    }
    component_points_.emplace_back(std::move(points));
  }
}

}  // namespace fieldspec::flow
