// Where a crate's types, defaults and bodies are, for adapters that edit its text or judge a part
// of it. Nothing is expanded, so what a macro writes is not seen.
#pragma once

#include <compare>
#include <cstddef>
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

  struct Field {
    std::string name;
    std::size_t offset;  // Where it starts, after its attributes.
    int line;
    bool has_default;
    bool is_public;  // It is `pub`, or in a variant of an enum that is.
  };

  // A struct or an enum.
  struct Type {
    std::string name;
    std::size_t offset;
    bool is_enum;
    std::vector<std::size_t> variant_offsets = {};
    std::vector<Field> fields = {};

    [[nodiscard]] bool has_default() const;
  };

  std::vector<Type> types;
  // Those of functions, constants, statics and defaults, each from its start to its end.
  std::vector<std::pair<Position, Position>> bodies;

  [[nodiscard]] bool is_in_body(int line, int column) const;
};

// Empty if the crate's root cannot be parsed.
Outline outline_of(const CrateSource& crate, const Spec& spec);

}  // namespace fieldspec
