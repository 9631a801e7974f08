// What inference remembers as it walks a body, one record for each job.
#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/syntax/ast_expr.h"
#include "oracle/types/typed.h"

namespace fieldspec::types {

using typed::Expr;
using ExprKind = typed::Expr::Kind;

// The values that meet in one place, such as the arms of a `match`, and must share a type.
struct CoerceMany {
  Ty expected = nullptr;
  Ty merged = nullptr;  // Null until there is a value.
  std::vector<Expr**> values = {};
};

// A loop or a labelled block.
struct Breakable {
  const ast::Expr* source;
  Expr* node;
  std::optional<CoerceMany> merge;  // Absent if it takes no value.
  bool may_break = false;
};

// The innermost function, constant, closure or `const` block. Each starts with a new one.
struct EnclosingBody {
  const Def* owner = nullptr;
  bool is_const = false;
  CoerceMany* returns = nullptr;  // Null where `return` is not allowed.
  std::vector<Breakable*> breakables = {};
  bool in_assignee = false;  // On the left of `=`.
};

struct DeferredLiteral {
  Expr* node;
  const ast::Literal* written;
  bool is_negated;
  bool must_fit;
};

// The checks that wait until the whole body has been walked.
struct DeferredChecks {
  std::vector<Ty> diverging_vars;  // A `!` was coerced to each, so it has a fallback.
  std::vector<std::pair<Ty, Span>> sized;
  std::vector<DeferredLiteral> literals;
  std::vector<std::pair<Expr*, Expr*>> operators;  // Each with the method that it may call.
  std::vector<Expr*> negations;
  std::vector<Expr*> casts;
  std::vector<Expr*> repeats;
  std::vector<Expr*> indexings;  // Overloaded, but of an array or a slice.
  std::vector<Expr*> moved_values;
  // Both of these need to know what a closure captures.
  std::vector<Expr*> closure_pointers;
  std::unordered_map<const Def*, std::vector<Expr*>> closure_calls;
};

// A call or a literal, whose path brings bounds.
struct BoundedUse {
  Span path;
  const Expr* node;
  std::size_t first_argument;
};

// What decides where, and under which code, an unmet or ambiguous bound is reported.
struct BlameHints {
  std::vector<BoundedUse> uses;
  std::vector<std::pair<Ty, Span>> inferred_selves;  // Of paths such as `Default::default`.
};

struct PostponedField {
  Expr* node;
  ast::Ident name;
};

// Fields of a variable whose type a later use will tell, where the spec allows that.
struct PostponedFields {
  std::vector<PostponedField> fields;
  std::vector<Expr*> assignments;
  bool is_resolving = false;
};

// In a field's default: the expressions that give it its value, and those of the wrong type.
struct FieldDefaultState {
  std::vector<Span> results;
  std::vector<Fault> mismatches;
};

}  // namespace fieldspec::types
