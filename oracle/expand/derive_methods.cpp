// The methods of the derives that work field by field.
#include <algorithm>
#include <array>
#include <span>

#include "oracle/base/context.h"
#include "oracle/expand/attributes.h"
#include "oracle/expand/deriver.h"
#include "oracle/syntax/parser.h"

namespace fieldspec::expand {
namespace {

constexpr auto kScalarTypes =
    std::to_array<std::string_view>({"bool", "char", "f32", "f64", "i8", "i16", "i32", "i64",
                                     "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"});

bool looks_scalar(const ast::Type& type) {
  if (const auto* reference = std::get_if<ast::RefType>(&type.node))
    return looks_scalar(*reference->pointee);
  if (const auto* tuple = std::get_if<ast::TupleType>(&type.node)) return tuple->elements.empty();
  const auto* named = std::get_if<ast::PathType>(&type.node);
  return named != nullptr && named->path.segments.size() == 1 &&
         std::ranges::find(kScalarTypes, named->path.segments.front().name.name.text()) !=
             kScalarTypes.end();
}

// Balanced, so that many fields make no deep tree.
ast::Expr* conjunction(const Builder& build, std::span<ast::Expr* const> terms) {
  if (terms.empty()) return build.literal(ast::Literal::Kind::kBool, 1);
  if (terms.size() == 1) return terms.front();
  const std::size_t half = terms.size() / 2;
  return build.expr(ast::Binary{BinaryOp::kAnd, build.span(), conjunction(build, terms.first(half)),
                                conjunction(build, terms.subspan(half))});
}

ast::Expr* referent(const Builder& build, ast::Expr* reference) {
  const auto* borrow = std::get_if<ast::Borrow>(&reference->node);
  return borrow != nullptr ? borrow->operand : build.expr(ast::Unary{UnaryOp::kDeref, reference});
}

// The derive of `Clone` sees a derive of `Copy` only in its own attribute or an earlier one.
bool knows_of_copy(const ast::Item& item) {
  for (const ast::Attribute& attribute : item.attributes) {
    if (derives(attribute, Derivable::kCopy)) return true;
    if (derives(attribute, Derivable::kClone)) break;
  }
  return false;
}

std::string binding_name(std::string_view owner, const ast::FieldDecl& field) {
  return fmt::format("{}.{}", owner, field.name.name);
}

ast::Expr* call_with_type(World& world, const Builder& build, LibraryPath function,
                          ast::Type* type) {
  ast::Path path = build.library(function);
  path.segments.back().args =
      world.arena.make<ast::GenericArgs>(ast::GenericArgs{{type}, {}, false, build.span()});
  return build.expr(ast::Call{build.expr(ast::PathExpr{std::move(path)}), {}});
}

}  // namespace

ast::Item* Deriver::make_method_of_trait() {
  switch (trait_) {
    case Derivable::kClone:
      return make_clone();
    case Derivable::kDebug:
      return make_debug();
    case Derivable::kDefault:
      return make_default();
    case Derivable::kHash:
      return make_hash();
    case Derivable::kOrd:
      return make_comparison(false);
    case Derivable::kPartialEq:
      return make_equality();
    case Derivable::kPartialOrd:
      return make_comparison(true);
    case Derivable::kEq:
      return make_method("assert_receiver_is_total_eq", {borrowed_self()}, nullptr,
                         assert_fields({"cmp", "assert_eq_bound"}));
    case Derivable::kCopy:
      break;
  }
  return nullptr;
}

ast::Expr* Deriver::borrow_field(const Builder& build, std::string_view owner,
                                 const ast::FieldDecl& field) const {
  if (is_enum_) return build.variable(binding_name(owner, field));
  ast::Expr* place = build.expr(ast::Field{build.variable(owner), {field.name.name, build.span()}});
  return build.borrow(is_packed_ ? build.block({}, place) : place);
}

ast::Pattern* Deriver::bind_fields(const Shape& shape, std::string_view owner) const {
  ast::StructPattern pattern;
  pattern.path = path_to(shape);
  for (const ast::FieldDecl& field : shape.fields->list) {
    const Builder build = build_.at(field.span);
    pattern.fields.push_back(
        {{}, {field.name.name, build.span()}, build.binding(binding_name(owner, field))});
  }
  return build_.make<ast::Pattern>(std::move(pattern));
}

// What `combine` makes of the fields of the variant at hand. With `otherwise`, that is the value
// for different variants and for variants with no fields.
ast::Expr* Deriver::over_fields(bool has_other, const Combine& combine,
                                ast::Expr* otherwise) const {
  std::vector<ast::Arm> arms;
  for (const Shape& shape : shapes_) {
    if (is_enum_ && otherwise != nullptr && shape.fields->list.empty()) continue;
    std::vector<Part> parts;
    for (const ast::FieldDecl& field : shape.fields->list) {
      const Builder build = build_.at(field.span);
      parts.push_back({&field, build, borrow_field(build, "self", field),
                       has_other ? borrow_field(build, "the other", field) : nullptr});
    }
    if (!is_enum_) return combine(shape, parts);
    ast::Pattern* pattern = bind_fields(shape, "self");
    if (has_other)
      pattern =
          build_.make<ast::Pattern>(ast::TuplePattern{{pattern, bind_fields(shape, "the other")}});
    arms.push_back(build_.arm(pattern, combine(shape, parts)));
  }
  ast::Expr* scrutinee = build_.variable("self");
  if (arms.empty())
    return otherwise != nullptr ? otherwise : build_.match(referent(build_, scrutinee), {});
  if (otherwise != nullptr)
    arms.push_back(build_.arm(build_.make<ast::Pattern>(ast::WildPattern{}), otherwise));
  if (has_other) scrutinee = build_.expr(ast::Tuple{{scrutinee, build_.variable("the other")}});
  return build_.match(scrutinee, std::move(arms));
}

ast::Expr* Deriver::discriminant(std::string_view owner) const {
  return build_.expr(
      ast::Cast{build_.call({"intrinsics", "discriminant"}, {build_.variable(owner)}),
                build_.type(build_.library({"primitive", discriminant_type(item_->attributes)}))});
}

// Code that demands a trait of each field's type, and never runs.
ast::Expr* Deriver::assert_fields(LibraryPath assertion) const {
  if (world_->sources.in_std(span_)) return build_.block({});
  std::vector<ast::Stmt> assertions;
  for (const Shape& shape : shapes_) {
    for (const ast::FieldDecl& field : shape.fields->list) {
      ast::Type* type = syntax::Parser(*world_, field.type_tokens).parse_type();
      expander_->visit_type(*type);
      const Builder build = build_.at(field.span);
      assertions.push_back(build.statement(call_with_type(*world_, build, assertion, type)));
    }
  }
  return build_.expr(
      ast::If{build_.literal(ast::Literal::Kind::kBool, 0), build_.block(std::move(assertions))});
}

ast::Item* Deriver::make_clone() const {
  ast::Expr* body = nullptr;
  if (is_union_ || (type_params_.empty() && knows_of_copy(*item_))) {
    ast::Expr* assertion =
        is_union_ ? call_with_type(*world_, build_, {"clone", "assert_copy_bound"}, self_type())
                  : assert_fields({"clone", "assert_clone_bound"});
    body = build_.block({build_.statement(assertion)}, referent(build_, build_.variable("self")));
  } else {
    body = over_fields(false, [&](const Shape& shape, const std::vector<Part>& parts) {
      ast::StructLiteral copy;
      copy.path = path_to(shape);
      for (const auto& [field, build, mine, theirs] : parts) {
        copy.fields.push_back(build.field({field->name.name, build.span()},
                                          build.call({"clone", "Clone", "clone"}, {mine})));
      }
      return build_.expr(std::move(copy));
    });
  }
  return make_method("clone", {borrowed_self()}, self_type(), body);
}

ast::Item* Deriver::make_debug() const {
  ast::Expr* body = over_fields(false, [&](const Shape& shape, const std::vector<Part>& parts) {
    ast::Expr* output = build_.variable("the formatter");
    ast::Expr* name = build_.string((is_enum_ ? shape.variant->name : item_->name).name.text());
    if (parts.empty()) return build_.call({"fmt", "Formatter", "write_str"}, {output, name});
    std::vector<ast::Expr*> names;
    std::vector<ast::Expr*> values;
    for (const Part& part : parts) {
      names.push_back(build_.string(part.field->name.name.text()));
      // The last field may have no size, which a trait object needs.
      values.push_back(&part == &parts.back() ? part.build.borrow(part.mine) : part.mine);
    }
    if (shape.fields->shape == ast::Shape::kTuple) {
      return build_.call({"fmt", "Formatter", "debug_tuple_fields"},
                         {output, name, build_.slice(std::move(values))});
    }
    return build_.call(
        {"fmt", "Formatter", "debug_struct_fields"},
        {output, name, build_.slice(std::move(names)), build_.slice(std::move(values))});
  });
  ast::Type* formatter = build_.reference(build_.type(build_.library({"fmt", "Formatter"})), true);
  return make_method("fmt", {borrowed_self(), make_param("the formatter", formatter)},
                     build_.type(build_.library({"fmt", "Result"})), body);
}

ast::Item* Deriver::make_equality() const {
  const auto equal = [](const Builder& build, ast::Expr* left, ast::Expr* right) {
    return build.expr(ast::Binary{BinaryOp::kEq, build.span(), left, right});
  };
  const auto combine = [&](const Shape& /*shape*/, const std::vector<Part>& parts) {
    std::vector<ast::Expr*> terms;
    // As in rustc, the cheap comparisons come first.
    for (const bool is_cheap : {true, false}) {
      for (const auto& [field, build, mine, theirs] : parts) {
        if (looks_scalar(*field->type) != is_cheap) continue;
        terms.push_back(equal(build, referent(build, mine), referent(build, theirs)));
      }
    }
    return conjunction(build_, terms);
  };
  ast::Expr* same_variant =
      is_enum_ ? equal(build_, discriminant("self"), discriminant("the other")) : nullptr;
  return make_method("eq", {borrowed_self(), borrowed_self("the other")},
                     build_.type(build_.library({"primitive", "bool"})),
                     over_fields(true, combine, same_variant));
}

ast::Item* Deriver::make_comparison(bool is_partial) const {
  const std::string_view method = is_partial ? "partial_cmp" : "cmp";
  const auto compare = [&](const Builder& build, ast::Expr* left, ast::Expr* right) {
    return build.call({"cmp", is_partial ? "PartialOrd" : "Ord", method}, {left, right});
  };
  const auto combine = [&](const Shape& /*shape*/, const std::vector<Part>& parts) {
    std::vector<ast::Stmt> steps;
    for (const auto& [field, build, mine, theirs] : parts) {
      ast::Pattern* tie = build.variant({"cmp", "Ordering", "Equal"});
      if (is_partial) tie = build.variant({"option", "Option", "Some"}, tie);
      ast::Expr* decided = build.expr(ast::Return{build.variable("the order")});
      steps.push_back(build.statement(build.match(
          compare(build, mine, theirs),
          {build.arm(tie, build.block({})), build.arm(build.binding("the order"), decided)})));
    }
    ast::Expr* tie = build_.value({"cmp", "Ordering", "Equal"});
    return build_.block(std::move(steps),
                        is_partial ? build_.call({"option", "Option", "Some"}, {tie}) : tie);
  };
  ast::Expr* by_variant = is_enum_ ? compare(build_, build_.borrow(discriminant("self")),
                                             build_.borrow(discriminant("the other")))
                                   : nullptr;
  ast::Type* result = build_.type(build_.library({"cmp", "Ordering"}));
  if (is_partial) {
    ast::Path option = build_.library({"option", "Option"});
    option.segments.back().args =
        world_->arena.make<ast::GenericArgs>(ast::GenericArgs{{result}, {}, false, build_.span()});
    result = build_.type(std::move(option));
  }
  return make_method(method, {borrowed_self(), borrowed_self("the other")}, result,
                     over_fields(true, combine, by_variant));
}

ast::Item* Deriver::make_hash() const {
  const auto feed = [](const Builder& build, ast::Expr* value) {
    return build.statement(
        build.call({"hash", "Hash", "hash"}, {value, build.variable("the hasher")}));
  };
  const auto combine = [&](const Shape& /*shape*/, const std::vector<Part>& parts) {
    std::vector<ast::Stmt> steps;
    steps.reserve(parts.size());
    for (const Part& part : parts) steps.push_back(feed(part.build, part.mine));
    return build_.block(std::move(steps));
  };
  std::vector<ast::Stmt> variant;
  if (shapes_.size() > 1) variant.push_back(feed(build_, build_.borrow(discriminant("self"))));
  ast::GenericParam hasher;
  hasher.name = build_.ident("the hasher's type");
  hasher.bounds = {build_.bound({"hash", "Hasher"})};
  hasher.span = build_.span();
  ast::Type* state = build_.reference(build_.type(build_.path({hasher.name})), true);
  ast::Item* method =
      make_method("hash", {borrowed_self(), make_param("the hasher", state)}, nullptr,
                  build_.block(std::move(variant), over_fields(false, combine, build_.block({}))));
  method->generics.params.push_back(std::move(hasher));
  return method;
}

}  // namespace fieldspec::expand
