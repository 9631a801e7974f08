// Where a crate's types, defaults and bodies are, for adapters that edit its text or judge a part
// of it. Nothing is expanded, so what a macro writes is not seen.
#pragma once

#include <compare>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "oracle/program.h"
#include "oracle/rule.h"

namespace fieldspec {

struct Outline {
  struct Position {
    int line;
    int column;

    friend auto operator<=>(const Position&, const Position&) = default;
  };

  // Of bytes.
  struct Range {
    std::size_t from = 0;
    std::size_t to = 0;
  };

  struct Field {
    std::string name;
    std::size_t offset;  // Where it starts, after its attributes.
    int line;
    bool has_default;
    bool is_public;  // It is `pub`, or in a variant of an enum that is.
    Range name_range = {};
    Range type = {};   // Up to any `=`.
    Range value = {};  // Of its default.
  };

  // A struct or an enum.
  struct Type {
    std::string name;
    std::size_t offset;
    bool is_enum;
    std::vector<std::size_t> variant_offsets = {};
    std::vector<Field> fields = {};
    std::size_t attributes_offset = 0;  // Where it starts, with its attributes.
    std::size_t name_offset = 0;
    std::size_t end = 0;
    bool is_generic = false;
    std::vector<std::size_t> derive_offsets = {};  // Of each trait that it derives.

    [[nodiscard]] bool has_default() const;
  };

  // `Name { … }` as an expression. In the arguments of a macro it may also be a pattern.
  struct Literal {
    std::string name;
    Range name_range;
    std::vector<std::size_t> field_offsets = {};
    std::optional<std::size_t> rest = {};  // Where its bare `..` is.
    bool is_in_macro = false;
  };

  std::vector<Type> types;
  std::vector<Literal> literals;
  std::vector<Range> constants;  // The value of each.
  // Those of functions, constants, statics and defaults, each from its start to its end.
  std::vector<std::pair<Position, Position>> bodies;

  [[nodiscard]] bool is_in_body(int line, int column) const;
};

// Empty if the crate's root cannot be parsed.
Outline outline_of(const CrateSource& crate, const Spec& spec);

}  // namespace fieldspec
