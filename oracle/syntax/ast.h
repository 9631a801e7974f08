// The syntax tree: the parts that types, patterns, expressions and items share.
//
// The grammar is the union of all proposals'; the active spec refuses what it lacks. Nodes live in
// the world's arena. Expansion rewrites the tree in place, and resolution fills in the `res`, `def`
// and `target` members. A null child is an optional part that is absent.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

#include "oracle/base/span.h"
#include "oracle/base/symbol.h"

namespace fieldspec {
struct Def;
namespace syntax {
struct Token;
}
}  // namespace fieldspec

namespace fieldspec::ast {

struct Expr;
struct Item;
struct Pattern;
struct Type;
struct Bound;
struct BindingPattern;

// A run of tokens in the arena.
struct Tokens {
  const syntax::Token* first = nullptr;
  const syntax::Token* last = nullptr;  // One past the end.
};

// The span's mark carries the hygiene. `$crate` is an identifier of that name.
struct Ident {
  Symbol name;
  Span span;
};

// An attribute's content, or a part of it: `word`, `word = "value"` or `word(list)`.
struct Meta {
  enum class Form : std::uint8_t { kWord, kValue, kList, kLiteral, kOther };
  Form form = Form::kWord;
  Symbol name;  // A path is joined with `::`.
  Symbol value;
  std::vector<Meta> list;
  Span span;
};

struct Attribute {
  Meta meta;  // A doc comment is `doc = "..."`.
  Span span;
  Tokens tokens;  // Between the brackets.
  bool is_inner = false;
  bool is_doc_comment = false;
  bool is_unsafe = false;        // It was written in `unsafe(..)`.
  bool is_const_derive = false;  // It was written `derive_const`.
};

// A node's outer attributes, then its inner ones.
using Attributes = std::vector<Attribute>;

inline const Attribute* find_attribute(const Attributes& attributes, std::string_view name) {
  for (const Attribute& attribute : attributes) {
    if (attribute.meta.name == name) return &attribute;
  }
  return nullptr;
}

inline bool sets_lint_level(const Attribute& attribute) {
  const Symbol name = attribute.meta.name;
  return name == "allow" || name == "expect" || name == "warn" || name == "deny" ||
         name == "forbid";
}

// What a path, or its leading segments, names.
struct Res {
  enum class Kind : std::uint8_t {
    kNone,       // Not resolved: `<T>::name` has no leading part, or an error was reported.
    kDef,        // `def`. In the value namespace a struct or variant stands for its constructor.
    kLocal,      // `binding`: in an or-pattern, the first alternative's.
    kPrimitive,  // `primitive` is its name.
    kSelf,       // `Self` as a type or constructor; `def` is the impl, trait or ADT.
  };
  Kind kind = Kind::kNone;
  Def* def = nullptr;
  const BindingPattern* binding = nullptr;
  Symbol primitive;
  std::uint32_t segments = 0;  // How many it covers. The rest are looked up in types.
};

struct Lifetime {
  Ident name;          // With its quote: `'a`, `'static`, `'_`. Empty where it is elided.
  Def* def = nullptr;  // The parameter, if it names one.
};

// An expression that is a body of its own: an array length, a const argument, a discriminant, a
// const parameter's default, a field's default or a `const` block.
struct AnonConst {
  Expr* value = nullptr;
  Def* def = nullptr;
};

// A lone identifier is parsed as a type, and may resolve to a constant or a const parameter.
using GenericArg = std::variant<Lifetime, Type*, AnonConst>;

// `Item = T` or `Item: Bound` among generic arguments.
struct AssocConstraint {
  Ident name;
  Type* type = nullptr;
  std::vector<Bound*> bounds;
  struct GenericArgs* args = nullptr;  // Of a generic associated type.
};

// `Fn(A, B) -> R` is stored as `Fn<(A, B), Output = R>`, with `is_parenthesised` set.
struct GenericArgs {
  std::vector<GenericArg> args;
  std::vector<AssocConstraint> constraints;
  bool is_parenthesised = false;
  Span span;
};

struct PathSegment {
  Ident name;
  GenericArgs* args = nullptr;
};

// In `<T as a::Trait>::name`, `self_type` is `T` and the first two segments are the trait's.
struct Path {
  std::vector<PathSegment> segments;
  Type* self_type = nullptr;
  std::uint32_t trait_segments = 0;
  bool is_global = false;  // Starts with `::`.
  Span span;
  Res res;
};

struct MacroCall {
  Path path;
  Tokens tokens;  // Inside the delimiters.
  bool has_braces = false;
  Span span;
};

struct GenericParam {
  enum class Kind : std::uint8_t { kLifetime, kType, kConst };
  Kind kind = Kind::kType;
  Attributes attributes;
  Ident name;
  std::vector<Bound*> bounds;
  Type* type = nullptr;  // A const parameter's type, or a type parameter's default.
  AnonConst default_value;
  Span span;
  Def* def = nullptr;
};

// Whether a bound asks for an impl that constants can use.
enum class Constness : std::uint8_t {
  kNever,
  kMaybe,   // `[const] Trait`: only where the item itself is used at compile time.
  kAlways,  // `const Trait`
};

// A trait bound, or an outlives bound if `lifetime` is set.
struct Bound {
  std::optional<Lifetime> lifetime;
  std::vector<GenericParam> binder;  // `for<'a>`
  bool is_maybe = false;             // `?Sized`
  Path trait;
  Span span;
  Constness constness = Constness::kNever;
};

// `for<'a> T: bounds`, or `'a: bounds` if `lifetime` is set.
struct WherePredicate {
  std::optional<Lifetime> lifetime;
  std::vector<GenericParam> binder;
  Type* type = nullptr;
  std::vector<Bound*> bounds;
  Span span;
};

struct Generics {
  std::vector<GenericParam> params;
  std::vector<WherePredicate> predicates;
  Span params_span;  // With the angle brackets. Empty, after the name, if there are none.
  Span where_span;   // With the keyword. Empty, where it would stand, if there is none.
  // The same two as written, for a derive that copies them.
  Tokens params_tokens;
  Tokens where_tokens;
};

struct Literal {
  enum class Kind : std::uint8_t { kBool, kInt, kFloat, kChar, kByte, kStr, kByteStr, kCStr };
  Kind kind = Kind::kInt;
  u128 value = 0;  // Of a bool, integer, char or byte.
  Symbol text;     // A string's unescaped bytes, or a float's digits without `_`.
  Symbol suffix;   // `1f32` is a float.
};

// Types. Parentheses leave no node.

struct PathType {
  Path path;
};
struct RefType {
  Lifetime lifetime;
  bool is_mut = false;
  Type* pointee = nullptr;
};
struct PointerType {
  bool is_mut = false;
  Type* pointee = nullptr;
};
struct TupleType {
  std::vector<Type*> elements;
};
struct ArrayType {
  Type* element = nullptr;
  AnonConst length;
};
struct SliceType {
  Type* element = nullptr;
};
struct FnType {
  std::vector<GenericParam> binder;
  bool is_unsafe = false;
  std::vector<Type*> params;
  Type* result = nullptr;
  Symbol abi;  // Empty without `extern`.
  bool is_variadic = false;
};
struct DynType {
  std::vector<Bound*> bounds;
  bool has_keyword = true;
};
struct ImplType {
  std::vector<Bound*> bounds;
  std::optional<std::vector<GenericArg>> captures;  // `use<..>`
  Def* def = nullptr;  // A type parameter in argument position, else an opaque type.
};
struct NeverType {};
struct InferType {};

struct Type {
  std::variant<InferType, PathType, RefType, PointerType, TupleType, ArrayType, SliceType, FnType,
               DynType, ImplType, NeverType, MacroCall>
      node;
  Span span;
};

// Patterns. Parentheses leave no node.

struct WildPattern {};
// `..` in a tuple, tuple struct or slice pattern.
struct RestPattern {};
// Resolution turns one that names a constant or a unit constructor into a PathPattern.
struct BindingPattern {
  Ident name;
  bool is_ref = false;
  bool is_mut = false;
  Pattern* subpattern = nullptr;
  const BindingPattern* first = nullptr;  // The same variable in the first alternative, or itself.
};
struct LiteralPattern {
  Expr* value = nullptr;  // A literal, possibly negated.
};
struct RangePattern {
  Expr* low = nullptr;  // A literal, possibly negated, or a path.
  Expr* high = nullptr;
  bool is_inclusive = false;
};
struct PathPattern {
  Path path;
};
struct TupleStructPattern {
  Path path;
  std::vector<Pattern*> elements;
};
struct FieldPattern {
  Attributes attributes;
  Ident name;
  Pattern* pattern = nullptr;
  bool is_shorthand = false;
};
struct StructPattern {
  Path path;
  std::vector<FieldPattern> fields;
  std::optional<Span> rest;
};
struct TuplePattern {
  std::vector<Pattern*> elements;
};
struct SlicePattern {
  std::vector<Pattern*> elements;
};
struct RefPattern {
  bool is_mut = false;
  Pattern* pointee = nullptr;
};
struct OrPattern {
  std::vector<Pattern*> alternatives;
};

struct Pattern {
  std::variant<WildPattern, RestPattern, BindingPattern, LiteralPattern, RangePattern, PathPattern,
               TupleStructPattern, StructPattern, TuplePattern, SlicePattern, RefPattern, OrPattern,
               MacroCall>
      node;
  Span span;
};

}  // namespace fieldspec::ast
