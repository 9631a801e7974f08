// One derive on one type: the impl's header, and the methods of each trait.
#pragma once

#include <functional>
#include <vector>

#include "oracle/expand/builder.h"
#include "oracle/expand/derive.h"
#include "oracle/specs/hooks.h"

namespace fieldspec::expand {

class Deriver {
 public:
  Deriver(syntax::Visitor& expander, ast::Item& item, Derivable trait, Span span);

  ast::Item* make_impl();

 private:
  // A variant, or a struct as its own only variant.
  struct Shape {
    ast::Variant* variant;
    ast::Fields* fields;
  };
  // A reference to a field of `self`, and to the same field of `other` where there is one.
  struct Part {
    const ast::FieldDecl* field;
    Builder build;
    ast::Expr* mine;
    ast::Expr* theirs;
  };
  using Combine = std::function<ast::Expr*(const Shape&, const std::vector<Part>&)>;

  // derive.cpp
  [[nodiscard]] ast::Generics make_generics();
  void bound_projections(ast::Generics& generics);
  [[nodiscard]] std::vector<ast::Bound*> bounds_for(std::size_t param, Span span) const;
  [[nodiscard]] ast::Type* make_self_type() const;
  [[nodiscard]] ast::Item* make_method(std::string_view name, std::vector<ast::Param> params,
                                       ast::Type* result, ast::Expr* body) const;
  [[nodiscard]] ast::Param make_param(std::string_view name, ast::Type* type) const;
  [[nodiscard]] ast::Param borrowed_self(std::string_view name = "self") const;
  [[nodiscard]] ast::Type* self_type() const;
  [[nodiscard]] ast::Path path_to(const Shape& shape) const;
  // The type parameters that a field's type mentions, and its paths of the form `T::Name`.
  struct Mentions {
    std::vector<std::size_t> params;
    std::vector<std::pair<std::size_t, const ast::Path*>> projections;
  };
  [[nodiscard]] Mentions mentions_in(const ast::FieldDecl& field) const;

  // derive_methods.cpp
  ast::Item* make_method_of_trait();
  ast::Expr* over_fields(bool has_other, const Combine& combine,
                         ast::Expr* otherwise = nullptr) const;
  [[nodiscard]] ast::Expr* borrow_field(const Builder& build, std::string_view owner,
                                        const ast::FieldDecl& field) const;
  [[nodiscard]] ast::Pattern* bind_fields(const Shape& shape, std::string_view owner) const;
  [[nodiscard]] ast::Expr* discriminant(std::string_view owner) const;
  [[nodiscard]] ast::Expr* assert_fields(LibraryPath assertion) const;
  [[nodiscard]] ast::Item* make_clone() const;
  [[nodiscard]] ast::Item* make_debug() const;
  [[nodiscard]] ast::Item* make_equality() const;
  [[nodiscard]] ast::Item* make_comparison(bool is_partial) const;
  [[nodiscard]] ast::Item* make_hash() const;

  // derive_default.cpp
  [[nodiscard]] DeriveInput describe_input() const;
  ast::Item* make_default();
  [[nodiscard]] ast::FieldInit fill(const ast::FieldDecl& field, DeriveFill source) const;

  syntax::Visitor* expander_;
  World* world_;
  ast::Item* item_;
  Derivable trait_;
  Span span_;
  Builder build_;
  std::vector<Shape> shapes_;
  std::vector<Symbol> type_params_;
  std::vector<bool> bounded_;  // For each type parameter: whether it must implement the trait.
  bool is_enum_ = false;
  bool is_union_ = false;
  bool is_packed_ = false;
};

// The attributes among `attributes` that set the levels of lints.
ast::Attributes lint_attributes(const ast::Attributes& attributes);

}  // namespace fieldspec::expand
