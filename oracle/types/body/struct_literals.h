// The struct literals that inference has met in the user's bodies.
#pragma once

#include <vector>

#include "oracle/syntax/ast_expr.h"
#include "oracle/types/typed.h"

namespace fieldspec::types {

struct SeenStructLiteral {
  const Def* owner;
  const ast::StructLiteral* written;
  const typed::Expr* literal;  // In a body with errors, its types may never have been resolved.
};

// A table of the world, for one check. A body with errors has no typed tree, so this is all that
// the rewriting of an invalid program knows of its literals.
struct SeenStructLiterals {
  std::vector<SeenStructLiteral> all;
};

// Whether an operand of a literal is a field's default: its constant, or a call that evaluates it.
bool is_default(const typed::Expr& operand);

// Whether the field's value is `_`.
inline bool is_elided(const ast::FieldInit& init) {
  return std::holds_alternative<ast::Underscore>(init.value->node);
}

}  // namespace fieldspec::types
