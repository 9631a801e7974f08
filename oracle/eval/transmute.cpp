// Transmutation by way of bytes for numbers, and by way of cells for wrappers and pointers.
#include "oracle/eval/transmute.h"

#include <algorithm>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/base/crate.h"
#include "oracle/eval/arithmetic.h"
#include "oracle/eval/byte_layout.h"
#include "oracle/eval/constants.h"
#include "oracle/eval/pointers.h"
#include "oracle/resolve/def.h"
#include "oracle/types/queries.h"
#include "oracle/types/terms.h"

namespace fieldspec::eval {
namespace {

// The tag of every cell, if the value is a number or an array of them.
Tag number_tag(const Layout& layout) {
  if (layout.kind == Layout::Kind::kArray) return number_tag(unwrapped(*layout.element));
  return layout.kind == Layout::Kind::kScalar && layout.tag < Tag::kHead ? layout.tag
                                                                         : Tag::kUninit;
}

bool is_same_shape(World& world, const Layout& first, const Layout& second) {
  const Layout& left = unwrapped(first);
  const Layout& right = unwrapped(second);
  if (&left == &right) return true;
  if (left.kind != right.kind || left.size != right.size) return false;
  if (left.kind == Layout::Kind::kArray) return is_same_shape(world, *left.element, *right.element);
  // One struct under other arguments, which change none of its fields.
  if (left.kind == Layout::Kind::kStruct && left.type->def != nullptr &&
      left.type->def == right.type->def) {
    return std::ranges::equal(left.fields(), right.fields(), {}, &Layout::Field::layout,
                              &Layout::Field::layout);
  }
  return left.tag == Tag::kPointer && right.tag == Tag::kPointer &&
         innermost_type(world, left.type->pointee()) ==
             innermost_type(world, right.type->pointee());
}

unsigned bytes_in(Tag tag) { return (width_of(tag) + 7) / 8; }

// Whether it is made of numbers alone, with no padding between them.
bool is_dense(World& world, const Layout& layout) {
  const Tag tag = number_tag(layout);
  return tag != Tag::kUninit &&
         byte_layout_of(world, layout.type).size == std::uint64_t{layout.size} * bytes_in(tag);
}

bool is_valid_scalar(Tag tag, u128 bits) {
  if (tag == Tag::kChar) return bits <= 0x10FFFF && (bits < 0xD800 || bits > 0xDFFF);
  return tag != Tag::kBool || bits <= 1;
}

void transmute_numbers(const Layout& source, const Cell* value, const Layout& target,
                       Cell* result) {
  const Tag from = number_tag(source);
  const Tag to = number_tag(target);
  std::vector<std::uint8_t> bytes;
  for (const Cell& cell : std::span(value, source.size)) {
    for (unsigned i = 0; i < bytes_in(from); ++i) {
      bytes.push_back(static_cast<std::uint8_t>(expect(cell, from).bits() >> (8 * i)));
    }
  }
  auto next = bytes.begin();
  for (Cell& cell : std::span(result, target.size)) {
    u128 bits = 0;
    for (unsigned i = 0; i < bytes_in(to); ++i) bits |= u128{*next++} << (8 * i);
    cell = Cell::scalar(is_valid_scalar(to, bits) ? to : Tag::kInvalid, bits);
  }
}

// One with no fields and two variants or more is its discriminant.
bool is_plain_enum(const Layout& layout) {
  return layout.kind == Layout::Kind::kEnum && layout.variants.size() > 1 &&
         std::ranges::all_of(layout.variants, &Layout::Variant::empty);
}

Cell variant_with(World& world, const Layout& enumeration, const Cell& number) {
  for (std::size_t i = 0; i < enumeration.variants.size(); ++i) {
    const Cell head = Cell::scalar(Tag::kHead, i);
    const Cell discriminant = discriminant_value(world, enumeration.type, head);
    if (convert(discriminant, number.tag).bits() == number.bits()) return head;
  }
  return Cell::scalar(Tag::kInvalid, 0);
}

// The types whose `Option` is promised to be `None` when all of its bytes are zero.
bool is_never_zero(Ty type) {
  if (type->is(types::TyKind::kFnPtr) || type->is(types::TyKind::kRef)) return true;
  if (!type->is(types::TyKind::kAdt)) return false;
  return type->def->lang == "box" || type->def->lang == "non_null" || type->def->lang == "non_zero";
}

// Of the library's types, only these are sure to have no invalid value that their model allows.
bool is_plain_data(const Layout& layout) {
  const Def* def = layout.type->def;
  if (def == nullptr || !def->crate->is_std) return true;
  return !is_never_zero(layout.type) &&
         (types::has_repr(*def, "transparent") || def->lang == "phantom_data");
}

bool is_invalid_as_zero(const Layout& layout) {
  const Def* def = layout.type->def;
  const bool is_owner =
      def != nullptr && def->crate->is_std && (def->name == "Vec" || def->name == "String");
  return is_owner || is_never_zero(layout.type) ||
         (layout.kind == Layout::Kind::kEnum && layout.variants.empty());
}

bool is_all_zero(const Layout& layout, const Cell* value) {
  return std::all_of(value, value + layout.size, [&](const Cell& cell) {
    return cell.is(number_tag(layout)) && cell.bits() == 0;
  });
}

}  // namespace

bool make_zeroed(World& world, const Layout& layout, Cell* result) {
  Ty type = layout.type;
  const bool is_thin_pointer =
      type->is(types::TyKind::kPointer) && layout_of(world, type->pointee()).is_sized;
  const bool is_product =
      layout.kind == Layout::Kind::kStruct || layout.kind == Layout::Kind::kUnion;
  bool is_allowed = true;
  if (is_thin_pointer || (layout.kind == Layout::Kind::kScalar && layout.tag < Tag::kHead)) {
    *result = Cell::scalar(layout.tag, 0);
  } else if (type->is(types::TyKind::kNever) || is_invalid_as_zero(layout)) {
    std::fill_n(result, layout.size, Cell::scalar(Tag::kInvalid, 0));
    is_allowed = false;
  } else if (layout.kind == Layout::Kind::kArray) {
    if (layout.size == 0) return true;
    make_zeroed(world, *layout.element, result);
    for (std::uint32_t i = layout.element->size; i < layout.size; ++i) {
      result[i] = result[i - layout.element->size];
    }
  } else if (is_product && is_plain_data(layout)) {
    if (layout.has_head()) *result = Cell::scalar(Tag::kHead, 0);
    for (const Layout::Field& field : layout.fields()) {
      is_allowed = make_zeroed(world, *field.layout, result + field.offset) && is_allowed;
      if (layout.kind == Layout::Kind::kUnion) return true;
    }
  } else if (is_plain_enum(layout)) {
    *result = variant_with(world, layout, Cell::scalar(Tag::kI128, 0));
    is_allowed = !result->is(Tag::kInvalid);
  } else if (layout.kind == Layout::Kind::kEnum && type->def->lang == "option" &&
             is_never_zero(type->args[0])) {
    *result = Cell::scalar(Tag::kHead, 0);
  } else {
    unsupported({}, fmt::format("a `{}` whose bytes are all zero", types::to_string(type)));
  }
  return is_allowed;
}

bool transmute(World& world, const Layout& source, const Cell* value, const Layout& target,
               Cell* result) {
  const Layout& from = unwrapped(source);
  const Layout& to = unwrapped(target);
  const auto has_equal_size = [&] {
    return byte_layout_of(world, from.type).size == byte_layout_of(world, to.type).size;
  };
  if (is_same_shape(world, from, to)) {
    std::copy_n(value, from.size, result);
    return true;
  }
  if (is_dense(world, from) && is_dense(world, to) && has_equal_size()) {
    transmute_numbers(from, value, to, result);
  } else if (is_plain_enum(from) && is_integer(to.tag) && has_equal_size()) {
    *result = convert(discriminant_value(world, from.type, *value), to.tag);
  } else if (is_integer(from.tag) && is_plain_enum(to) && has_equal_size()) {
    *result = variant_with(world, to, expect(*value, from.tag));
  } else if (is_dense(world, from) && is_all_zero(from, value) && has_equal_size()) {
    make_zeroed(world, target, result);
  } else {
    unsupported({}, fmt::format("reading the bytes of `{}` as `{}`", types::to_string(source.type),
                                types::to_string(target.type)));
  }
  return std::none_of(result, result + to.size,
                      [](const Cell& cell) { return cell.is(Tag::kInvalid); });
}

}  // namespace fieldspec::eval
