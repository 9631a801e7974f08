// The types, values and helper items from which programs are put together.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace fieldspec::search {

// What is true of a type, or what a default needs of its item.
enum Trait : std::uint8_t {
  kCopy = 1U << 0U,
  kDefault = 1U << 1U,
  kUnshareable = 1U << 2U,  // It cannot be in a static.
  kUsesType = 1U << 3U,     // The parameter `T`.
  kUsesCount = 1U << 4U,    // The parameter `N`.
  kUsesLifetime = 1U << 5U,
};

enum class Flavor : std::uint8_t {
  kPlain,
  kCoerced,
  kOverflowing,  // A lint refuses it.
  kFailing,      // Its evaluation panics.
  kNonConstant,
  kIllFormed,  // It has the wrong type, or names what is not there.
};

struct DefaultText {
  std::string_view text;
  Flavor flavor = Flavor::kPlain;
  unsigned needs = 0;
};

struct FieldType {
  std::string_view name;
  unsigned traits;
  std::string_view value;  // A constant. `#` is a number, `$` a value of `T`, and `%` is `N`.
  std::vector<DefaultText> defaults;
  std::string_view shown = "@";  // What is printed of the field `@`.

  [[nodiscard]] bool is(Trait trait) const { return (traits & trait) != 0; }
};

std::span<const FieldType> field_types();
const FieldType& field_type(std::string_view name);

// Statements that have nothing to do with fields, for the rules of the language at large.
std::span<const std::string_view> valid_asides();
std::span<const std::string_view> faulty_asides();

// The helper items that the code mentions, and those that they mention.
std::string helpers_for(std::string_view code);
std::string all_helpers();
// Those that the programs of a batch may share.
std::span<const std::string_view> common_helpers();

// The text with `operand` in place of each `@`.
std::string applied(std::string_view text, std::string_view operand);

// Each line, one level deeper.
std::string indented(std::string_view lines);

}  // namespace fieldspec::search
