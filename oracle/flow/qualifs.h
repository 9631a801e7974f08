// What is known at compile time of a value, beyond its type: `None` has nothing to drop and nothing
// that can change behind a shared reference, whatever `Option` it is. rustc calls these qualifs.
#pragma once

#include <cstdint>
#include <vector>

#include "oracle/flow/accesses.h"

namespace fieldspec::flow {

enum class Qualif : std::uint8_t { kNeedsDrop, kHasCell };

bool type_may_have(World& world, const types::ParamEnv& env, Ty type, Qualif qualif);
// Whether a literal of this struct, enum or union is taken to have it, whatever its fields are.
bool adt_always_has(World& world, Ty adt, Qualif qualif);
// For a constant, a `const` block or a default whose type may have it.
bool constant_may_have(World& world, const Def& constant, Qualif qualif);

// For one qualif, which values of one graph may have it.
class Qualifs {
 public:
  Qualifs(const Subject& subject, Qualif qualif);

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
  Qualif qualif_;
  std::vector<IntervalSet> points_;  // By local.
};

}  // namespace fieldspec::flow
