// The fields of a literal, to be asked about as in `omitted(literal).all(is_visible)`.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "oracle/specs/hooks.h"

namespace fieldspec {

using FieldTest = bool LiteralView::Field::*;
inline constexpr FieldTest is_written = &LiteralView::Field::is_written;
inline constexpr FieldTest is_elided = &LiteralView::Field::is_elided;
inline constexpr FieldTest is_visible = &LiteralView::Field::is_visible;
inline constexpr FieldTest has_default = &LiteralView::Field::has_default;

struct Fields {
  std::vector<const LiteralView::Field*> each;

  [[nodiscard]] bool is_empty() const { return each.empty(); }
  [[nodiscard]] bool all(FieldTest test) const { return std::ranges::all_of(each, test); }
  [[nodiscard]] bool any(FieldTest test) const { return std::ranges::any_of(each, test); }
  Fields without(FieldTest test) && { return std::move(*this).with(test, false); }
  Fields with(FieldTest test, bool answer = true) && {
    std::erase_if(each, [&](const LiteralView::Field* field) { return field->*test != answer; });
    return std::move(*this);
  }
};

inline Fields fields(const LiteralView& literal) {
  Fields all;
  all.each.reserve(literal.fields.size());
  for (const LiteralView::Field& field : literal.fields) all.each.push_back(&field);
  return all;
}
inline Fields written(const LiteralView& literal) { return fields(literal).with(is_written); }
inline Fields omitted(const LiteralView& literal) { return fields(literal).without(is_written); }

}  // namespace fieldspec
