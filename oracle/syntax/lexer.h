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

}  // namespace fieldspec::syntax
