// The built-in derives.
#pragma once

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

// The paths in an item's `derive` attributes.
std::vector<const ast::Meta*> derive_names(const ast::Item& item);
std::optional<Derivable> derivable(std::string_view path);
bool derives(const ast::Item& item, Derivable trait);

// The impl for `item`, which has been expanded, or null after an error. Syntax that is copied from
// the item is parsed again and handed to `expander`.
ast::Item* derive(syntax::Visitor& expander, ast::Item& item, Derivable trait, Span span);

// A node's span, from its first outer attribute on.
Span with_attributes(World& world, const ast::Attributes& attributes, Span span);

}  // namespace fieldspec::expand
