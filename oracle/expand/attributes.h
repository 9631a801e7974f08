// The built-in attributes: where each may stand, and in what form.
#pragma once

#include <cstdint>

#include "oracle/syntax/ast.h"

namespace fieldspec {
class World;
struct Crate;
}  // namespace fieldspec

namespace fieldspec::expand {

// What an attribute is on.
// clang-format off
enum class Target : std::uint8_t {
  kCrate, kModule, kStruct, kEnum, kUnion, kVariant, kField, kFunction, kRequiredMethod, kClosure,
  kTrait, kImpl, kExternCrate, kMacroRules, kStatic, kExternBlock, kForeignItem, kOtherItem,
  kMacroCall, kParam, kGenericParam, kCode,
};
// clang-format on

struct AttributePlace {
  Target target = Target::kCode;
  bool derives_default = false;  // For a variant: whether its enum does.
  Span name = {};                // Of an item.
};

void check_attributes(World& world, const ast::Attributes& attributes, const AttributePlace& place);

// Checks the hints of all `repr` attributes of one node, alone and together.
void check_representation(World& world, const ast::Attributes& attributes,
                          const AttributePlace& place);

// Checks the crate's own attributes, and sets its type and the libraries that it links.
void apply_crate_attributes(World& world, Crate& crate, const ast::Attributes& attributes);

// Whether the attribute is one that no macro can stand for.
bool is_builtin_attribute(const ast::Attribute& attribute);

// Turns `unsafe(no_mangle)` and its kin into the attribute within.
void unwrap_unsafe(ast::Attribute& attribute);

// As in `#[doc = concat!(..)]`, before the call is expanded.
bool is_computed_doc(const ast::Attribute& attribute);

// The integer type that an enum's `repr` names, or else `isize`.
std::string_view discriminant_type(const ast::Attributes& attributes);

}  // namespace fieldspec::expand
