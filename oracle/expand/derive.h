// The built-in derives.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "oracle/syntax/visitor.h"

namespace fieldspec::expand {

enum class Derivable : std::uint8_t {
  kClone,
  kCopy,
  kDebug,
  kDefault,
  kEq,
  kHash,
  kOrd,
  kPartialEq,
  kPartialOrd
};

struct TraitName {
  std::string_view module;
  std::string_view name;
};

// In the order of Derivable.
inline constexpr auto kDerivableNames = std::to_array<TraitName>({
    {"clone", "Clone"},
    {"marker", "Copy"},
    {"fmt", "Debug"},
    {"default", "Default"},
    {"cmp", "Eq"},
    {"hash", "Hash"},
    {"cmp", "Ord"},
    {"cmp", "PartialEq"},
    {"cmp", "PartialOrd"},
});

constexpr const TraitName& name_of(Derivable trait) {
  return kDerivableNames[static_cast<std::size_t>(trait)];
}

// Expansion replaces each path in a `derive` attribute with the name of the trait that it derives.
std::optional<Derivable> derivable(std::string_view name);
bool derives(const ast::Attribute& attribute, Derivable trait);
bool derives(const ast::Item& item, Derivable trait);

// The impl for `item`, which has been expanded, or null after an error. Syntax that is copied from
// the item is parsed again and handed to `expander`.
ast::Item* derive(syntax::Visitor& expander, ast::Item& item, Derivable trait, Span span);

// A derive cannot bound what a macro in a field's type will hold. Call this before expanding
// `item`.
void reject_type_macros(World& world, ast::Item& item);

// A node's span, from its first outer attribute on.
Span with_attributes(World& world, const ast::Attributes& attributes, Span span);

}  // namespace fieldspec::expand
