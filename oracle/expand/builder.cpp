#include "oracle/expand/builder.h"

#include "oracle/base/crate.h"

namespace fieldspec::expand {

Builder::Builder(World& world, Mark::Kind kind, Span site)
    : world_(&world),
      span_{site.lo, site.hi, world.sources.add_mark({kind, site.mark, site, world.std_crate})} {}

Builder Builder::at(Span place) const {
  Builder moved = *this;
  moved.span_ = {place.lo, place.hi, span_.mark};
  return moved;
}

ast::Ident Builder::ident(std::string_view name) const { return {world_->intern(name), span_}; }

ast::Path Builder::path(std::initializer_list<ast::Ident> names) const {
  ast::Path path;
  path.span = span_;
  for (const ast::Ident& name : names) path.segments.push_back({name});
  return path;
}

ast::Path Builder::library(LibraryPath names) const {
  ast::Path path;
  path.span = span_;
  path.segments.reserve(names.size() + 1);
  path.segments.push_back({ident("$crate")});
  for (const std::string_view name : names) path.segments.push_back({ident(name)});
  return path;
}

ast::Type* Builder::type(ast::Path path) const {
  return make<ast::Type>(ast::PathType{std::move(path)});
}

ast::Type* Builder::reference(ast::Type* pointee, bool is_mut) const {
  return make<ast::Type>(ast::RefType{{ident("")}, is_mut, pointee});
}

ast::Bound* Builder::bound(LibraryPath trait) const {
  auto* bound = world_->arena.make<ast::Bound>();
  bound->trait = library(trait);
  bound->span = span_;
  return bound;
}

ast::Pattern* Builder::binding(std::string_view name, bool is_mut) const {
  return make<ast::Pattern>(ast::BindingPattern{.name = ident(name), .is_mut = is_mut});
}

ast::Pattern* Builder::variant(LibraryPath name, ast::Pattern* field) const {
  if (field == nullptr) return make<ast::Pattern>(ast::PathPattern{library(name)});
  return make<ast::Pattern>(ast::TupleStructPattern{library(name), {field}});
}

ast::Expr* Builder::variable(std::string_view name) const {
  return expr(ast::PathExpr{path({ident(name)})});
}

ast::Expr* Builder::value(LibraryPath name) const { return expr(ast::PathExpr{library(name)}); }

ast::Expr* Builder::literal(ast::Literal::Kind kind, u128 value, std::string_view suffix) const {
  return expr(ast::Literal{kind, value, {}, world_->intern(suffix)});
}

ast::Expr* Builder::string(std::string_view text) const {
  return expr(ast::Literal{ast::Literal::Kind::kStr, 0, world_->intern(text), {}});
}

ast::Expr* Builder::borrow(ast::Expr* operand, bool is_mut) const {
  return expr(ast::Borrow{is_mut, false, operand});
}

ast::Expr* Builder::slice(std::vector<ast::Expr*> elements) const {
  return borrow(expr(ast::Array{std::move(elements)}));
}

ast::Expr* Builder::call(LibraryPath function, std::vector<ast::Expr*> args) const {
  return expr(ast::Call{value(function), std::move(args)});
}

ast::Expr* Builder::block(std::vector<ast::Stmt> statements, ast::Expr* result) const {
  return expr(ast::Block{std::nullopt, false, std::move(statements), result});
}

ast::Expr* Builder::match(ast::Expr* scrutinee, std::vector<ast::Arm> arms) const {
  return expr(ast::Match{scrutinee, std::move(arms)});
}

ast::Arm Builder::arm(ast::Pattern* pattern, ast::Expr* body) const {
  return {{}, pattern, nullptr, body, span_};
}

ast::FieldInit Builder::field(ast::Ident name, ast::Expr* value) const {
  return {{}, name, value, false, span_};
}

ast::Stmt Builder::statement(ast::Expr* expr) const {
  return {ast::ExprStmt{expr, true}, {}, span_};
}

}  // namespace fieldspec::expand
