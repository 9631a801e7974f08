// What is known at compile time of a value, beyond its type: `None` has nothing to drop and nothing
// that can change behind a shared reference, whatever `Option` it is.
#pragma once

#include <cstdint>
#include <vector>

#include "oracle/flow/accesses.h"

namespace fieldspec::flow {

enum class Quality : std::uint8_t { kNeedsDrop, kHasCell };

// For one quality, which values of one graph may have it.
class Qualities {
 public:
  Qualities(const Subject& subject, Quality quality);

  // At any point of the body.
  [[nodiscard]] bool of_place(PlaceView place) const;
  // The points at which the local may hold such a value.
  [[nodiscard]] IntervalSet points_with(mir::LocalId local) const;

 private:
  [[nodiscard]] bool of_type(Ty type) const;
  [[nodiscard]] bool of_operand(const mir::Operand& operand) const;
  [[nodiscard]] bool of_constant(const typed::Expr& constant) const;
  [[nodiscard]] bool of_value(const mir::Rvalue& value) const;
  [[nodiscard]] bool is_given_by(const Access& access) const;

  const Subject& subject_;
  Quality quality_;
  std::vector<bool> of_local_;
};

}  // namespace fieldspec::flow
