// A program about one type, as data: the type's definition, and the ways in which it is built.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "runner/search/dialect.h"
#include "runner/search/random.h"
#include "runner/search/vocabulary.h"

namespace fieldspec::search {

enum class Kind : std::uint8_t { kStruct, kVariant, kTupleStruct, kTupleVariant, kUnion };
enum class Distance : std::uint8_t { kHere, kChild, kGrandchild, kOtherCrate };
enum class Reach : std::uint8_t { kPublic, kCrate, kSuper, kPrivate };

struct Field {
  const FieldType* type;
  Reach reach = Reach::kPublic;
  std::string_view default_text = {};  // Empty if it has none.
  bool allows_overflow = false;

  [[nodiscard]] bool has_default() const { return !default_text.empty(); }
};

struct Definition {
  Kind kind = Kind::kStruct;
  Distance distance = Distance::kHere;
  std::vector<Field> fields = {};
  bool is_unit = false;  // With no fields, it has no delimiters either.
  bool has_count = false;
  const FieldType* argument = &field_type("i32");  // For `T`.
  int count = 2;                                   // For `N`.
  bool is_non_exhaustive = false;
  bool enum_is_non_exhaustive = false;
  bool has_drop = false;
  bool derives = false;
  bool marks_variant = true;  // With `#[default]`, if it derives.
  bool marks_other = false;
  bool other_holds_parameter = false;  // So that an enum whose `V` is empty can be generic.
  std::string_view dead_default = {};  // That of a last field, which `cfg` removes.

  [[nodiscard]] bool is_enum() const {
    return kind == Kind::kVariant || kind == Kind::kTupleVariant;
  }
  [[nodiscard]] bool is_positional() const {
    return kind == Kind::kTupleStruct || kind == Kind::kTupleVariant;
  }
  [[nodiscard]] bool uses(Trait parameter) const {
    return (parameter == kUsesCount && has_count) ||
           (parameter == kUsesType && is_enum() && other_holds_parameter) ||
           std::ranges::any_of(fields, [&](const Field& f) { return f.type->is(parameter); });
  }
  [[nodiscard]] bool has_defaults() const {
    return std::ranges::any_of(fields, &Field::has_default);
  }
  [[nodiscard]] bool admits_defaults(const Dialect& dialect) const;
  // Whether `main` can see the field.
  [[nodiscard]] bool shows(const Field& field) const;
};

enum class Tail : std::uint8_t {
  kNone,
  kRest,
  kBase,         // A variable.
  kFreshBase,    // A temporary.
  kDerivedBase,  // `..Default::default()`
  kMistypedBase,
  kDerive,  // No literal at all, but `Default::default()`.
};

enum class Setting : std::uint8_t {
  kLet,
  kClosure,
  kLoop,
  kAfterBreak,
  kDeadBranch,
  kDeadFunction,
  kDeadBranchOfDeadFunction,
  kDeadGenericFunction,
  kGenericFunction,
  kMacro,
  kAlias,
  kSelf,
  // The constant contexts.
  kConst,
  kStatic,
  kConstBlock,
  kConstFunction,
};

// What is done with the value afterwards.
enum class Sequel : std::uint8_t {
  kNone,
  kRead,
  kPattern,
  kClosedPattern,
  kDestructure,
  kReuseBase
};

struct Build {
  std::vector<std::size_t> written = {};  // In order. One past the fields is an unknown field.
  Tail tail = Tail::kNone;
  bool has_last_comma = false;
  Setting setting = Setting::kLet;
  Sequel sequel = Sequel::kNone;
  std::vector<std::size_t> elided = {};  // Those of `written` whose value is `_`.
  bool is_call = false;                  // `S(a, b)`, if it writes each field once and has no tail.
  bool is_inferred = false;              // `_ { … }`
};

struct Design {
  Definition definition;
  std::vector<Build> builds = {};
  std::string_view aside = {};
};

// design_text.cpp. A definition in another crate is `remote::{module}`, and is not in the program.
std::string program_text(const Design& design, std::string_view module = {});
std::string library_text(std::span<const Definition> definitions);
std::string library_module(std::size_t index);

// design_random.cpp. These aim at a valid program, and `add_twist` at one fault or one corner.
Definition random_definition(Random& random, const Dialect& dialect, Distance distance);
Design random_design(Random& random, const Dialect& dialect, Definition definition);
void add_twist(Random& random, const Dialect& dialect, Design& design);

}  // namespace fieldspec::search
