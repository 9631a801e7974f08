// The syntax tree: items.
#pragma once

#include "oracle/syntax/ast_expr.h"

namespace fieldspec::ast {

struct Visibility {
  enum class Kind : std::uint8_t { kInherited, kPublic, kRestricted };
  Kind kind = Kind::kInherited;
  Path* path = nullptr;  // Of `pub(crate)`, `pub(super)`, `pub(self)` and `pub(in path)`.
  Span span;
};

struct FieldDecl {
  Attributes attributes;
  Visibility visibility;
  Ident name;  // A tuple field's is its index, counted after `cfg`.
  Type* type = nullptr;
  AnonConst default_value;
  // The type and the default as written, for a derive that copies them.
  Tokens type_tokens;
  Tokens default_tokens;
  Span equals_span;
  Span span;
  Def* def = nullptr;
};

enum class Shape : std::uint8_t { kUnit, kTuple, kNamed };

struct Fields {
  Shape shape = Shape::kUnit;
  std::vector<FieldDecl> list;
  Span span;  // With the delimiters.
};

struct Variant {
  Attributes attributes;
  Ident name;
  Fields fields;
  AnonConst discriminant;
  Span span;
  Def* def = nullptr;
};

struct Struct {
  Fields fields;
  bool is_union = false;
};
struct Enum {
  std::vector<Variant> variants;
};
struct Function {
  bool is_const = false;
  bool is_unsafe = false;
  bool has_self = false;  // Then `self` is the first parameter.
  std::vector<Param> params;
  Type* result = nullptr;
  Expr* body = nullptr;
  // In the modelled library a body stays tokens, with its braces, until it is needed.
  Tokens deferred_body;
  Span signature_span;
  Symbol abi;  // Empty without `extern`.
  bool is_async =
      false;  // Expansion turns the body into an `async` block, and the result into its type.
  bool is_safe = false;
  bool is_variadic = false;
};
struct Const {
  Type* type = nullptr;
  Expr* value = nullptr;
};
struct Static {
  bool is_mut = false;
  Type* type = nullptr;
  Expr* value = nullptr;
  bool is_safe = false;
  bool is_unsafe = false;
};
// Free, or associated.
struct Alias {
  std::vector<Bound*> bounds;
  Type* type = nullptr;
};
struct Trait {
  bool is_unsafe = false;
  bool is_auto = false;  // Only in the modelled library.
  std::vector<Bound*> supertraits;
  std::vector<Item*> items;
  bool is_const = false;
};
struct Impl {
  bool is_unsafe = false;
  bool is_negative = false;  // Only in the modelled library.
  bool is_derived = false;
  std::optional<Path> trait;
  Type* self_type = nullptr;
  std::vector<Item*> items;
  Span header_span;
  bool is_const = false;
};
struct Module {
  std::vector<Item*> items;
  bool is_inline = true;  // Expansion reads the items of any other from its file.
};

// Expansion moves its items to the list around it, where their names belong.
struct ExternBlock {
  Symbol abi;
  bool is_unsafe = false;
  std::vector<Item*> items;
};

struct UseTree {
  enum class Kind : std::uint8_t { kName, kGlob, kList };
  Kind kind = Kind::kName;
  Path prefix;
  std::optional<Ident> rename;
  std::vector<UseTree> children;
  Span span;
};
struct Use {
  UseTree tree;
};
// The item's name is the one that it binds.
struct ExternCrate {
  Ident crate;
};
// Stays in the tree after expansion: it is a name to import, and a boundary for hygiene.
struct MacroRules {
  Tokens rules;
};

struct Item {
  std::variant<Module, Struct, Enum, Function, Const, Static, Alias, Trait, Impl, Use, ExternCrate,
               ExternBlock, MacroRules, MacroCall>
      node;
  Attributes attributes;
  Visibility visibility;
  Ident name;
  Generics generics;
  Span span;  // Without its outer attributes.
  Def* def = nullptr;
  const ExternBlock* extern_block = nullptr;  // The one that declares it.
};

}  // namespace fieldspec::ast
