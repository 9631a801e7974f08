// The lifetimes of one body as terms: what is known of the free ones, and how a demand on types
// becomes constraints between regions.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "oracle/flow/regions/region_graph.h"
#include "oracle/flow/regions/type_regions.h"
#include "oracle/types/inference/inference.h"
#include "oracle/types/queries.h"

namespace fieldspec::flow {

using types::Variance;

// A type parameter or an alias must outlive a region. It is checked once regions have values.
struct TypeTest {
  Ty subject;
  RegionId region;
  Span span;
};

// The body has given `opaque`, an opaque type of its own, the value `hidden`.
struct HiddenType {
  Ty opaque;
  Ty hidden;
  Span span;
};

class Regions final : public types::RegionSink {
 public:
  // Makes `'static` and the lifetime parameters of `item`, which therefore have the same numbers in
  // its body and in all of its closures.
  Regions(World& world, const Def& item);

  [[nodiscard]] World& world() const { return *world_; }
  [[nodiscard]] const Def& item() const { return *item_; }
  [[nodiscard]] const types::ParamEnv& env() const { return *env_; }

  RegionGraph graph;
  Origin origin;  // Of the constraints that are added from now on.
  std::vector<TypeTest> type_tests;
  std::vector<HiddenType> hidden_types;
  std::vector<Span> binder_mismatches;  // Where a bound lifetime had to equal another lifetime.
  std::optional<Span> result_span;      // Of the first value that the body returns.

  // Terms and their regions.
  Ty fresh(RegionKind kind);
  Ty fresh_region() override { return fresh(RegionKind::kVariable); }
  Ty fresh_placeholder() override { return fresh(RegionKind::kPlaceholder); }
  // Gives each erased lifetime a region of its own.
  Ty renumber(Ty term, RegionKind kind = RegionKind::kVariable);
  RegionId id_of(Ty region);
  [[nodiscard]] Ty term_of(RegionId region) const;
  [[nodiscard]] RegionId param_count() const { return static_cast<RegionId>(named_.size()); }
  // Null unless the region is a lifetime parameter.
  [[nodiscard]] const types::ParamInfo* param_of(RegionId region) const;
  [[nodiscard]] std::string name_of(RegionId region) const;

  // What may be assumed.
  void assume(types::Predicate outlives);
  void assume_well_formed(Ty type);
  [[nodiscard]] bool is_known(RegionId longer, RegionId shorter) const;
  // Each type parameter or alias with a region that it is known to outlive.
  [[nodiscard]] const std::vector<std::pair<Ty, Ty>>& type_bounds() const { return type_bounds_; }

  // What is demanded. Types must be normalised, and the same but for their lifetimes.
  void relate(Ty first, Ty second, Variance variance);
  void equate(Ty first, Ty second) override { relate(first, second, Variance::kInvariant); }
  void outlives(Ty type_or_region, Ty region) override;
  void require_well_formed(Ty type);
  void prove(types::Predicate predicate);
  void prove_bounds(const Def& def, types::Args args);
  Ty normalise(Ty term);
  Ty instantiate(Ty term, types::Args args);
  // Puts its hidden type in place of each opaque type that the item defines.
  Ty reveal(Ty term);

 private:
  void relate_regions(Ty first, Ty second, Variance variance);
  void relate_binders(Ty sub, Ty super, Variance parts);
  void relate_parts(Ty first, Ty second, Variance variance);
  void alias_outlives(Ty alias, Ty region);
  void solve();

  World* world_;
  const Def* item_;
  const types::ParamEnv* env_;
  types::Inference inference_;
  std::vector<Ty> named_;           // By region.
  std::vector<RegionId> of_param_;  // By generic argument.
  std::vector<std::pair<RegionId, RegionId>> known_;
  std::vector<std::pair<Ty, Ty>> type_bounds_;
};

}  // namespace fieldspec::flow
