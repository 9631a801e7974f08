// Definitions: everything that a path can name or that owns a body.
#pragma once

#include <cstdint>
#include <vector>

#include "oracle/base/span.h"
#include "oracle/base/symbol.h"

namespace fieldspec {

struct Crate;
namespace ast {
struct Attribute;
struct Expr;
struct FieldDecl;
struct GenericParam;
struct Item;
struct Type;
struct Variant;
enum class Shape : std::uint8_t;
}  // namespace ast
namespace resolve {
struct Scope;
}
namespace types {
struct ItemFacts;
}
namespace typed {
struct Body;
}
namespace mir {
struct Body;
}

enum class DefKind : std::uint8_t {
  kModule,
  kBlock,  // A block that holds items.
  kStruct,
  kEnum,
  kUnion,
  kVariant,
  kField,
  kTrait,
  kImpl,
  // The next three are associated items when their parent is a trait or an impl.
  kAlias,
  kFunction,
  kConst,
  kStatic,
  kFieldDefault,  // Its parent is the field. A constant with the generics of the field's ADT.
  kAnonConst,     // An array length, a const argument or default, or a discriminant.
  kConstBlock,    // Like a closure, it is typed together with the body around it.
  kClosure,
  kOpaque,  // `impl Trait` as a result.
  kTypeParam,
  kConstParam,
  kLifetimeParam,
  kMacro,
};

struct Def {
  DefKind kind = DefKind::kModule;
  Symbol name;
  Symbol lang;  // In the modelled library, the name under which the phases know it.
  Span span;
  Crate* crate = nullptr;
  Def* parent = nullptr;            // Lexical. Null for a crate's root.
  const Def* visible_in = nullptr;  // The module that it is private to, or null if it is public.
  std::uint32_t serial = 0;         // Rises in source order. Sort by this, never by address.
  std::uint32_t index = 0;          // Of a field or a variant, among its siblings.
  bool has_errors = false;          // Resolution failed in it, so later phases pass over it.

  // Its syntax: whichever fit its kind.
  const std::vector<ast::Attribute>* attributes = nullptr;
  ast::Item* item = nullptr;
  ast::Variant* variant = nullptr;
  ast::FieldDecl* field = nullptr;
  ast::GenericParam* param = nullptr;  // Null for the parameter that an `impl Trait` stands for.
  ast::Type* impl_type = nullptr;      // That `impl Trait`, or an opaque type's.
  ast::Expr* expr = nullptr;           // A closure, or the value of an ast::AnonConst.

  std::vector<Def*> params;    // Its own generic parameters: those written, then `impl Trait`s.
  std::vector<Def*> variants;  // Of an enum. A struct or union is its own only variant.
  std::vector<Def*> fields;    // Of a struct, union or variant.
  std::vector<Def*> members;   // Of a trait or an impl.
  ast::Shape shape = {};
  Def* default_value = nullptr;  // Of a field.

  // What each phase has worked out. Read these through that phase's queries.
  resolve::Scope* scope = nullptr;
  mutable types::ItemFacts* facts = nullptr;
  mutable typed::Body* typed_body = nullptr;
  mutable mir::Body* mir_body = nullptr;
};

inline bool is_adt(const Def& def) {
  return def.kind == DefKind::kStruct || def.kind == DefKind::kEnum || def.kind == DefKind::kUnion;
}

}  // namespace fieldspec
