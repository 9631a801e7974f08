// The values of literal tokens.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "oracle/base/context.h"
#include "oracle/syntax/ast.h"
#include "oracle/syntax/token.h"

namespace fieldspec {
class World;
}

namespace fieldspec::syntax {

// The lexical shape of the number that a text starts with.
struct Number {
  unsigned radix = 10;
  bool is_float = false;
  std::string_view digits;  // Without the prefix of the radix.
  std::size_t size = 0;     // Without the suffix.
};

// Throws SyntaxError at `span` if the number is malformed.
Number scan_number(std::string_view text, Span span);

// The bytes that a quoted literal stands for. `text` is the whole token. Throws SyntaxError.
std::string unquote(Tok kind, std::string_view text, Span span);

struct CookedLiteral {
  ast::Literal value;
  // A bad suffix or size, which is no error in a token that never becomes an expression.
  std::optional<std::string> flaw;
};

CookedLiteral cook_literal(World& world, const Token& token);

}  // namespace fieldspec::syntax
