// Blocks and statements. A block's last expression stays a statement until expansion, when `cfg`
// and macros have settled which one is last.
#include "oracle/syntax/parser.h"

namespace fieldspec::syntax {
namespace {

void prepend(ast::Attributes& attributes, const ast::Attributes& outer) {
  attributes.insert(attributes.begin(), outer.begin(), outer.end());
}

}  // namespace

// Block: `{` InnerAttribute* Statement* `}`
ast::Expr* Parser::parse_block(ast::Attributes* inner) {
  if (at(Fragment::kBlock)) return parse_fragment([&] { return parse_block(); });
  const Span start = expect(Tok::kOpenBrace);
  if (inner != nullptr) parse_inner_attributes(*inner);
  ast::Block block;
  block.statements = parse_statements();
  expect(Tok::kCloseBrace);
  return make<ast::Expr>(start, std::move(block));
}

bool Parser::at_statements_end() const {
  return at(Tok::kCloseBrace) || at(Tok::kEnd) || at(Tok::kCloseFragment);
}

std::vector<ast::Stmt> Parser::parse_statements() {
  std::vector<ast::Stmt> statements;
  while (!at_statements_end()) {
    if (eat(Tok::kSemi)) continue;
    const bool was_conditional = is_conditional_;
    const bool is_fragment = at(Fragment::kStmt);
    ast::Stmt& statement = statements.emplace_back(parse_bare_statement());
    finish_statement(statement, is_fragment);
    is_conditional_ = was_conditional;
  }
  return statements;
}

// A statement, less the `;` after it.
ast::Stmt Parser::parse_bare_statement() {
  ast::Attributes attributes = parse_outer_attributes();
  reject_dangling(attributes, kDanglingDocComment);
  if (!at(Fragment::kStmt)) return parse_statement(std::move(attributes));
  if (!attributes.empty()) unsupported(token().span, "an attribute on a statement fragment");
  if (peek().kind == Tok::kSemi) unsupported(token().span, "an empty statement fragment");
  return parse_fragment([&] { return parse_bare_statement(); });
}

// Statement: OuterAttribute* (LetStatement | Item | MacroCall | Expr)
ast::Stmt Parser::parse_statement(ast::Attributes attributes) {
  const Span start = token().span;
  world().guard_stack(start);
  ast::Stmt statement;
  if (at(Tok::kLet)) {
    statement.node = parse_let_statement();
    statement.attributes = std::move(attributes);
  } else if (at_item()) {
    statement.node = ast::ItemStmt{parse_attributed_item(std::move(attributes), ItemPlace::kFree)};
  } else if (at_macro_statement()) {
    statement.node = ast::MacroStmt{
        world().arena.make<ast::MacroCall>(parse_macro_call(parse_path(PathStyle::kModule)))};
    statement.attributes = std::move(attributes);
  } else {
    ast::Expr* first = parse_first_operand();
    prepend(first->attributes, attributes);
    statement.node = ast::ExprStmt{parse_operators(start, first, {.is_statement = true}, 0)};
  }
  statement.span = since(start);
  return statement;
}

// Only at the start of a statement may a `path` fragment go on to a struct literal or a macro call.
ast::Expr* Parser::parse_first_operand() {
  const Restrictions restrictions{.is_statement = true};
  const Span start = token().span;
  if (at(Fragment::kPath)) return parse_postfix(start, parse_path_expr(restrictions), restrictions);
  return at_range() ? parse_expr() : parse_unary(restrictions);
}

// A statement that was passed to a macro is whole without its `;`.
void Parser::finish_statement(ast::Stmt& statement, bool is_fragment) {
  if (std::holds_alternative<ast::ItemStmt>(statement.node)) return;
  const bool has_semicolon = eat(Tok::kSemi);
  bool is_whole = has_semicolon || is_fragment;
  if (auto* expr = std::get_if<ast::ExprStmt>(&statement.node)) {
    expr->has_semicolon = has_semicolon;
    is_whole = is_whole || is_block_like(*expr->expr) || at_statements_end();
  } else if (auto* macro = std::get_if<ast::MacroStmt>(&statement.node)) {
    macro->has_semicolon = has_semicolon;
    is_whole = true;
  }
  if (!is_whole) missing("`;`");
  if (has_semicolon) statement.span = since(statement.span);
}

// LetStatement: `let` SinglePattern (`:` Type)? (`=` Expr (`else` Block)?)?
ast::LetStmt Parser::parse_let_statement() {
  bump();
  ast::LetStmt let;
  let.pattern = parse_declared_pattern();
  if (eat(Tok::kColon)) let.type = parse_type();
  if (!eat(Tok::kEq)) return let;
  let.init = parse_expr();
  if (!at(Tok::kElse)) return let;
  const Tok last = position()[-1].kind;
  const auto* binary = std::get_if<ast::Binary>(&let.init->node);
  const bool is_lazy =
      binary != nullptr && (binary->op == BinaryOp::kAnd || binary->op == BinaryOp::kOr);
  if (last == Tok::kCloseFragment && (is_lazy || position()[-2].kind == Tok::kCloseBrace)) {
    unsupported(let.init->span, "this fragment before the `else` of a `let`");
  }
  if (last == Tok::kCloseBrace || is_lazy) {
    reject(is_lazy ? let.init->span : previous_span(), "this needs parentheses before `else`");
  }
  bump();
  let.otherwise = parse_block();
  return let;
}

// A macro call is a statement, rather than the start of an expression, if nothing continues it.
bool Parser::at_macro_statement() const {
  std::ptrdiff_t ahead = 0;
  if (at(Fragment::kPath)) {
    ahead = std::ptrdiff_t{token().extent} + 1;
  } else {
    while (is_segment(peek(ahead).kind) || peek(ahead).kind == Tok::kPathSep) ++ahead;
  }
  if (ahead == 0 || peek(ahead).kind != Tok::kBang) return false;
  const Token& opening = peek(ahead + 1);
  const Tok next = peek(ahead + 2 + opening.extent).kind;
  if (opening.kind == Tok::kOpenBrace) return next != Tok::kDot && next != Tok::kQuestion;
  return next == Tok::kSemi || next == Tok::kEnd || next == Tok::kCloseFragment;
}

}  // namespace fieldspec::syntax
