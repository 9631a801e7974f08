// The regions of one body and the constraints between them. The value of a region is the least
// that the constraints allow: the points at which it, or a region that it outlives, is live, and
// the ends of the free regions that it outlives.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "oracle/base/span.h"
#include "oracle/flow/sets.h"

namespace fieldspec::flow {

using RegionId = std::uint32_t;

inline constexpr RegionId kStaticRegion = 0;

enum class RegionKind : std::uint8_t {
  kFree,         // Chosen by the caller, so it lasts at least as long as the body.
  kPlaceholder,  // Stands for any region, in the proof of a `for<'a>`.
  kVariable,     // Inferred. It can name only the placeholders that were made before it.
};

// Why a constraint is there. That decides which one of a chain is blamed, and with which code.
enum class Cause : std::uint8_t {
  kReturn,
  kOpaqueType,
  kAssignment,
  kCallArgument,
  kCapturedVariable,  // An assignment to one, inside its closure.
  kUse,               // A cast, an annotation, a copy, or the value of a constant.
  kGenericArgument,
  kPredicate,
  kBoring,
  kInternal,
};

struct Origin {
  Cause cause = Cause::kInternal;
  Span span;
  bool is_in_closure = false;  // A closure of the body has handed it on.
};

class RegionGraph {
 public:
  RegionId add(RegionKind kind);
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(nodes_.size()); }
  [[nodiscard]] RegionKind kind(RegionId region) const { return nodes_[region].kind; }

  void require(RegionId longer, RegionId shorter, Origin origin);
  void set_live(RegionId region, Interval points) { live_.push_back({region, points}); }

  // The free regions and placeholders that `region` must outlive, itself included if it is one.
  [[nodiscard]] const std::vector<RegionId>& ends(RegionId region) const {
    return nodes_[region].ends;
  }
  // All that `regions` must outlive, themselves included. The search does not go on from a region
  // for which `is_barrier` holds.
  [[nodiscard]] std::vector<RegionId> outlived_by(
      std::vector<RegionId> regions, const std::function<bool(RegionId)>& is_barrier = {}) const;
  // The free regions that must outlive `region`.
  [[nodiscard]] std::vector<RegionId> upper_bounds(RegionId region) const;

  // The constraint that best explains why `longer` must outlive `shorter`, and its neighbours on
  // a shortest chain from the one to the other.
  [[nodiscard]] std::vector<Origin> chain(RegionId longer, RegionId shorter) const;
  [[nodiscard]] Origin blame(RegionId longer, RegionId shorter) const;

  // Call it once all constraints and liveness are in.
  void compute_points();
  // Meaningless for a region that outlives a free one, which holds every point.
  [[nodiscard]] const IntervalSet& points(RegionId region) const {
    return component_points_[component_[region]];
  }

 private:
  static constexpr std::uint32_t kNone = ~std::uint32_t{0};

  // The edges of a node form lists that are threaded through `edges_`.
  struct Node {
    RegionKind kind;
    std::uint32_t first_out = kNone;
    std::uint32_t first_in = kNone;
    std::vector<RegionId> ends = {};
  };
  struct Edge {
    RegionId longer;
    RegionId shorter;
    std::uint32_t next_out;
    std::uint32_t next_in;
    Origin origin;
  };
  struct Live {
    RegionId region;
    Interval points;
  };

  void spread(RegionId end, RegionId from);
  [[nodiscard]] std::vector<RegionId> shortest_first() const;

  std::vector<Node> nodes_;
  std::vector<Edge> edges_;
  std::vector<Live> live_;
  std::vector<std::uint32_t> component_;  // Regions that outlive one another share one.
  std::vector<IntervalSet> component_points_;
};

}  // namespace fieldspec::flow
