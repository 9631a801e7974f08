// The syntax tree: expressions and statements.
#pragma once

#include "oracle/syntax/ast.h"
#include "oracle/syntax/operators.h"

namespace fieldspec::ast {

struct LetStmt {
  Pattern* pattern = nullptr;
  Type* type = nullptr;
  Expr* init = nullptr;
  Expr* otherwise = nullptr;  // The block after `else`.
};
struct ExprStmt {
  Expr* expr = nullptr;
  bool has_semicolon = false;
};
struct ItemStmt {
  Item* item = nullptr;
};
struct MacroStmt {
  MacroCall* call = nullptr;
  bool has_semicolon = false;
};

struct Stmt {
  std::variant<LetStmt, ExprStmt, ItemStmt, MacroStmt> node;
  Attributes attributes;  // Of a `let` or a macro: expressions and items hold their own.
  Span span;
};

struct PathExpr {
  Path path;
  const Def* scope = nullptr;  // The innermost module or block: which traits are in scope.
};
struct Paren {
  Expr* inner = nullptr;
};
struct Unary {
  UnaryOp op = UnaryOp::kNeg;
  Expr* operand = nullptr;
};
struct Binary {
  BinaryOp op = BinaryOp::kAdd;
  Span op_span;
  Expr* left = nullptr;
  Expr* right = nullptr;
};
struct Assign {
  std::optional<BinaryOp> op;  // Set for `+=` and its kin.
  Span op_span;
  Expr* place = nullptr;
  Expr* value = nullptr;
};
struct Borrow {
  bool is_mut = false;
  bool is_raw = false;
  Expr* operand = nullptr;
};
struct Cast {
  Expr* operand = nullptr;
  Type* type = nullptr;
};
struct Call {
  Expr* callee = nullptr;
  std::vector<Expr*> args;
};
struct MethodCall {
  Expr* receiver = nullptr;
  PathSegment method;
  std::vector<Expr*> args;
  const Def* scope = nullptr;  // As in PathExpr.
};
struct Field {
  Expr* base = nullptr;
  Ident name;  // A tuple index is its digits.
};
struct Index {
  Expr* base = nullptr;
  Expr* index = nullptr;
};
struct Tuple {
  std::vector<Expr*> elements;
};
struct Array {
  std::vector<Expr*> elements;
};
struct Repeat {
  Expr* element = nullptr;
  AnonConst count;
};

struct FieldInit {
  Attributes attributes;
  Ident name;
  Expr* value = nullptr;
  bool is_shorthand = false;
  Span span;
};

// How a struct literal ends.
enum class Tail : std::uint8_t {
  kNone,
  kBase,     // `..base`
  kRest,     // A bare `..`
  kDerived,  // Made by `#[derive(Default)]`: each omitted field takes its default.
};

struct StructLiteral {
  Path path;
  std::vector<FieldInit> fields;
  Tail tail = Tail::kNone;
  Expr* base = nullptr;
  Span tail_span;
  bool is_inferred = false;    // `_ { … }`: its path is that `_`, and names nothing.
  bool is_call = false;        // Made from `S(_, x)`: its path names a constructor.
  const Def* scope = nullptr;  // As in PathExpr.
};

struct Block {
  std::optional<Lifetime> label;
  bool is_unsafe = false;
  std::vector<Stmt> statements;
  Expr* result = nullptr;
  Def* scope = nullptr;  // If it holds items.
};
struct ConstBlock {
  AnonConst body;
};
// `let` within a condition or a guard.
struct Let {
  Pattern* pattern = nullptr;
  Expr* scrutinee = nullptr;
};
struct If {
  Expr* condition = nullptr;
  Expr* then = nullptr;
  Expr* otherwise = nullptr;
};
struct Arm {
  Attributes attributes;
  Pattern* pattern = nullptr;
  Expr* guard = nullptr;
  Expr* body = nullptr;
  Span span;
};
struct Match {
  Expr* scrutinee = nullptr;
  std::vector<Arm> arms;
};
// `loop`, or `while` if it has a condition.
struct Loop {
  std::optional<Lifetime> label;
  Expr* condition = nullptr;
  Expr* body = nullptr;
};
struct Break {
  std::optional<Lifetime> label;
  Expr* value = nullptr;
  const Expr* target = nullptr;  // The Loop or Block.
};
struct Continue {
  std::optional<Lifetime> label;
  const Expr* target = nullptr;
};
struct Return {
  Expr* value = nullptr;
};

// Of a function or a closure. `&mut self` is stored as `self: &mut Self`.
struct Param {
  Attributes attributes;
  Pattern* pattern = nullptr;
  Type* type = nullptr;
  Span span;
};
// An `async` block is one too: it has no parameters, and is polled rather than called.
struct Closure {
  bool is_move = false;
  std::vector<Param> params;
  Type* result = nullptr;
  Expr* body = nullptr;
  Span head_span;
  Def* def = nullptr;
  bool is_async = false;
};

// The next five, MacroCall, and assignments that destructure do not survive expansion.
struct For {
  std::optional<Lifetime> label;
  Pattern* pattern = nullptr;
  Expr* iterable = nullptr;
  Expr* body = nullptr;
};
struct Try {
  Expr* operand = nullptr;
};
struct Await {
  Expr* operand = nullptr;
};
struct Range {
  Expr* low = nullptr;
  Expr* high = nullptr;
  bool is_inclusive = false;
};
struct Underscore {};

struct Expr {
  std::variant<Underscore, Literal, PathExpr, Paren, Unary, Binary, Assign, Borrow, Cast, Call,
               MethodCall, Field, Index, Tuple, Array, Repeat, StructLiteral, Block, ConstBlock,
               Let, If, Match, Loop, Break, Continue, Return, Closure, For, Try, Await, Range,
               MacroCall>
      node;
  Attributes attributes;
  Span span;
};

// The `_` that the expression is, perhaps in parentheses, or null.
inline const Expr* hole_in(const Expr& expr) {
  const Expr* inner = &expr;
  while (const auto* paren = std::get_if<Paren>(&inner->node)) inner = paren->inner;
  return std::holds_alternative<Underscore>(inner->node) ? inner : nullptr;
}

}  // namespace fieldspec::ast
