// Whether what a signature demands of lifetimes follows from what it may assume.
#pragma once

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "oracle/types/inference/inference.h"
#include "oracle/types/queries.h"

namespace fieldspec::types::items {

class Lifetimes final : public RegionSink {
 public:
  // Where a demand comes from, and how it is reported if it is not met.
  struct Origin {
    enum class Kind : std::uint8_t {
      kBound,      // A `where` clause of something that is used.
      kReference,  // The type behind a reference.
      kSignature,  // A method's, against its trait's.
      kStricter,   // A `where` clause of an impl's member.
      kDropImpl,
      kCopyImpl,
    };
    Kind kind = Kind::kBound;
    Span span;
  };

  Lifetimes(World& world, const ParamEnv& env);

  Origin origin;  // Of the demands from now on.

  void assume(Predicate outlives);
  [[nodiscard]] bool is_known(Ty type_or_region, Ty region) const;

  Ty fresh_region() override;
  Ty fresh_placeholder() override;
  void equate(Ty first, Ty second) override;
  void outlives(Ty type_or_region, Ty region) override;
  // Demands that `first` be a subtype of `second`, or as `variance` has it. They differ only in
  // their lifetimes.
  void relate(Ty first, Ty second, Variance variance);

  // Reports each demand that does not follow, once for each place.
  void report();

 private:
  enum class Form : std::uint8_t { kRegions, kType, kEquality };
  struct Demand {
    Ty longer;
    Ty shorter;
    Origin origin;
    Form form;
  };

  [[nodiscard]] bool is_variable(Ty region) const;
  [[nodiscard]] bool is_known_region(Ty longer, Ty shorter) const;
  [[nodiscard]] bool is_known_alias(Ty alias, Ty region) const;
  [[nodiscard]] std::vector<Ty> lower_bounds(Ty region) const;
  void relate_binders(Ty sub, Ty super);
  void fail(const Demand& demand, Ty shorter);

  World* world_;
  std::vector<std::pair<Ty, Ty>> known_;
  std::vector<Demand> demands_;
  std::vector<bool> is_placeholder_;  // For each kRegionVar.
};

}  // namespace fieldspec::types::items
