// What is known at compile time of a value, beyond its type: `None` has nothing to drop and nothing
// that can change behind a shared reference, whatever `Option` it is. rustc calls these qualifs.
#pragma once

#include <cstdint>
#include <vector>

#include "oracle/flow/accesses.h"

namespace fieldspec::flow {

enum class Quality : std::uint8_t { kNeedsDrop, kHasCell };

bool type_may_have(World& world, const types::ParamEnv& env, Ty type, Quality quality);
// Whether a literal of this struct, enum or union is taken to have it, whatever its fields are.
bool adt_always_has(World& world, Ty adt, Quality quality);
// For a constant, a `const` block or a default whose type may have it.
bool constant_may_have(World& world, const Def& constant, Quality quality);

// For one quality, which values of one graph may have it.
class Qualities {
 public:
  Qualities(const Subject& subject, Quality quality);

  // At any point of the body.
  [[nodiscard]] bool of_place(PlaceView place) const;
  [[nodiscard]] bool of_result() const;
  // The points at which the local may hold such a value.
  [[nodiscard]] const IntervalSet& points_with(mir::LocalId local) const { return points_[local]; }

 private:
  [[nodiscard]] bool of_type(Ty type) const;
  [[nodiscard]] bool of_operand(const mir::Operand& operand, Point point) const;
  [[nodiscard]] bool of_value(const mir::Rvalue& value, Point point) const;
  [[nodiscard]] bool is_given_by(const Access& access) const;
  void spread(mir::LocalId local, Point start, bool is_borrowed);

  const Subject& subject_;
  Quality quality_;
  std::vector<IntervalSet> points_;  // By local.
};

}  // namespace fieldspec::flow
