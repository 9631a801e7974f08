#include "oracle/types/solver/region_summary.h"

#include <algorithm>
#include <map>
#include <optional>
#include <unordered_set>
#include <utility>

#include "oracle/base/world.h"
#include "oracle/types/terms.h"

namespace fieldspec::types {
namespace {

// A smaller term is solved as quickly as its summary is made.
constexpr std::uint32_t kLeastSummarisedSize = 32;

// The kRegionVar number `i` stands for the lifetime in the term's place number `i`.
struct RegionSummary {
  Ty value = nullptr;
  std::vector<std::pair<Ty, Ty>> equal = {};
  std::vector<std::pair<Ty, Ty>> outlives = {};
};

struct RegionSummaries {
  // Empty while it is being made, and where the demands cannot be summarised.
  std::map<std::pair<const ParamEnv*, Ty>, std::optional<RegionSummary>> of;
};

// Merges the lifetimes that must be equal, under the oldest of them.
class DemandRecorder final : public RegionSink {
 public:
  explicit DemandRecorder(World& world) : world_(&world) {}

  Ty fresh_region() override {
    const auto index = static_cast<std::uint32_t>(leaders_.size());
    leaders_.push_back(index);
    return make_region_var(*world_, index);
  }

  Ty fresh_placeholder() override { return *placeholders_.insert(fresh_region()).first; }

  void equate(Ty first, Ty second) override {
    const auto is_higher_ranked = [&](Ty region) {
      return region->is(TyKind::kRegionBound) || placeholders_.contains(region);
    };
    is_higher_ranked_ = is_higher_ranked_ || is_higher_ranked(first) || is_higher_ranked(second);
    if (!first->is(TyKind::kRegionVar) || !second->is(TyKind::kRegionVar)) {
      equal_.emplace_back(first, second);
      return;
    }
    const auto [older, younger] = std::minmax({leader(first->var_id()), leader(second->var_id())});
    leaders_[younger] = older;
  }

  void outlives(Ty type_or_region, Ty region) override {
    outlives_.emplace_back(type_or_region, region);
  }

  [[nodiscard]] std::size_t count() const { return leaders_.size(); }

  // Empty if a demand is about a lifetime that equals none of the first `inputs`.
  std::optional<RegionSummary> summarise(Ty value, std::size_t inputs) {
    bool is_closed = !is_higher_ranked_;
    const auto merged = [&](Ty term) {
      return map_regions(*world_, term, [&](Ty region) {
        if (!region->is(TyKind::kRegionVar)) return region;
        is_closed = is_closed && leader(region->var_id()) < inputs;
        return make_region_var(*world_, leader(region->var_id()));
      });
    };
    const auto distinct = [&](std::vector<std::pair<Ty, Ty>> demands) {
      std::unordered_set<Ty> seen;
      for (auto& [first, second] : demands) {
        first = merged(first);
        second = merged(second);
      }
      std::erase_if(demands, [&](const std::pair<Ty, Ty>& demand) {
        return !seen.insert(make_outlives(*world_, demand.first, demand.second)).second;
      });
      return demands;
    };
    RegionSummary summary{value != nullptr ? merged(value) : nullptr, distinct(std::move(equal_)),
                          distinct(std::move(outlives_))};
    for (std::uint32_t i = 0; i < inputs; ++i) {
      if (leader(i) != i)
        summary.equal.emplace_back(make_region_var(*world_, leader(i)),
                                   make_region_var(*world_, i));
    }
    return is_closed ? std::optional(std::move(summary)) : std::nullopt;
  }

 private:
  std::uint32_t leader(std::uint32_t region) {
    while (leaders_[region] != region) region = leaders_[region] = leaders_[leaders_[region]];
    return region;
  }

  World* world_;
  std::vector<std::uint32_t> leaders_;
  std::unordered_set<Ty> placeholders_;
  std::vector<std::pair<Ty, Ty>> equal_;
  std::vector<std::pair<Ty, Ty>> outlives_;
  bool is_higher_ranked_ = false;
};

std::optional<RegionSummary> make_summary(World& world, const ParamEnv& env, Ty erased,
                                          const Obligation& cause) {
  // Which of such clauses applies may depend on the lifetimes.
  if (std::ranges::any_of(env.clauses, [](Predicate clause) {
        return !clause->is(TyKind::kOutlives) && clause->has(Term::kFreeRegions);
      })) {
    return std::nullopt;
  }
  DemandRecorder recorder(world);
  const Ty term = map_regions(world, erased, [&](Ty) { return recorder.fresh_region(); });
  const std::size_t inputs = recorder.count();
  Inference inference(world, env, &recorder);
  Ty value = nullptr;
  if (term->is(TyKind::kProjection)) {
    value = inference.normalise(term, cause.span, cause.depth);
  } else {
    inference.require({term, cause.span, cause.root, cause.depth});
  }
  if (inference.solve() != Answer::kYes) return std::nullopt;
  if (value != nullptr) value = inference.resolve(value);
  if (value != nullptr && value->has(Term::kVars)) return std::nullopt;
  return recorder.summarise(value, inputs);
}

}  // namespace

Ty replay_demands(Inference& inference, Ty term, const Obligation& cause) {
  RegionSink* sink = inference.sink();
  if (sink == nullptr || term->size < kLeastSummarisedSize || term->has(Term::kVars))
    return nullptr;
  World& world = inference.world();
  const Ty erased = erase_regions(world, term);
  const auto [entry, is_new] =
      world.scratch<RegionSummaries>().of.try_emplace({&inference.env(), erased});
  if (is_new) entry->second = make_summary(world, inference.env(), erased, cause);
  const std::optional<RegionSummary>& summary = entry->second;
  if (!summary) return nullptr;
  std::vector<Ty> regions;
  map_regions(world, term, [&](Ty region) { return regions.emplace_back(region); });
  const auto actual = [&](Ty part) {
    return map_regions(world, part, [&](Ty region) {
      return region->is(TyKind::kRegionVar) ? regions[region->var_id()] : region;
    });
  };
  for (const auto& [first, second] : summary->equal) sink->equate(actual(first), actual(second));
  for (const auto& [longer, shorter] : summary->outlives)
    sink->outlives(actual(longer), actual(shorter));
  return summary->value != nullptr ? actual(summary->value) : term;
}

}  // namespace fieldspec::types
