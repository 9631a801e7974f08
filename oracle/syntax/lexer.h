// From text to tokens.
#pragma once

#include "oracle/base/context.h"
#include "oracle/syntax/ast.h"

namespace fieldspec {
class World;
struct SourceFile;
}  // namespace fieldspec

namespace fieldspec::syntax {

// Thrown at an error after which reading cannot go on.
struct SyntaxError {
  Fault fault;
};

// The tokens of `file`, in the world's arena, with their delimiters matched.
ast::Tokens lex(World& world, const SourceFile& file);
// In the modelled library `lex` leaves each function's braces empty. This reads one with its
// braces.
ast::Tokens lex_body(World& world, Span body);

}  // namespace fieldspec::syntax
