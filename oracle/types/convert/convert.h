// From written types, paths and bounds to terms.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "oracle/base/context.h"
#include "oracle/syntax/ast.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {

class Inference;

// Lifetimes that are written are kept. Nothing is normalised, and no bound is checked. An error is
// reported, and gives the error type.
class Converter {
 public:
  // What an elided lifetime means.
  enum class Elision : std::uint8_t {
    kMissing,    // E0106
    kForbidden,  // E0637
    kUnstable,   // E0658, in the bounds of an `impl Trait` parameter.
    kFixed,      // The one that `elide_to` gave.
    kParameter,  // A new parameter of the item.
    kBound,      // A new lifetime of the binder around.
  };

  // For the signature of `owner`.
  Converter(World& world, const Def& owner);
  // For its body: `_` and omitted arguments become variables, and elided lifetimes are erased.
  Converter(Inference& inference, const Def& owner);

  Ty type(const ast::Type& written);
  // The type that the first `count` segments of a path name, with its self type. In a path to a
  // value (`Vec::new`, `Point { .. }`), omitted arguments are inferred.
  Ty path_type(const ast::Path& path, std::size_t count, bool infers_omitted);
  // The associated type `segment` of `base`.
  Ty associated_type(Ty base, const ast::Path& path, std::size_t segment, bool infers_omitted);
  // All the arguments of `def`: `first` (its parent's, or a trait's `Self`), then those that
  // `segment` gives or omits.
  Args args_for(const Def& def, const ast::PathSegment& segment, Args first, bool infers_omitted);
  // The same for a method that is called with `.`, which may be given late-bound lifetimes in vain.
  Args method_args(const Def& method, const ast::PathSegment& segment, Args first);
  // E0109 if the segment has arguments, and E0229 if it has constraints.
  void forbid_args(const ast::PathSegment& segment);
  // An array length or const argument of type `expected`.
  Ty constant(const ast::AnonConst& written, Ty expected);
  Ty region(const ast::Lifetime& written);
  // A kFnPtr that binds the lifetimes elided in `params`. Null in either stands for `_`.
  Ty closure_signature(std::span<const ast::Type* const> params, const ast::Type* result);

  // Each type converted so far, inner ones first, for checking that they are well formed.
  std::vector<WrittenType> take_written() { return std::exchange(written_, {}); }

  // The rest serves signatures.
  void elide(Elision elision) { scope_.elision = elision; }
  void elide_to(Ty region);
  Ty function_signature(const Def& function);
  Predicate trait_ref(const ast::Path& path, std::size_t count, Ty self_type, bool infers_omitted);
  // Appends what `subject: bounds` says.
  void bounds(Ty subject, std::span<ast::Bound* const> written, std::vector<Clause>& clauses);
  // The same, and `subject: Sized` unless it is relaxed.
  void sized_bounds(Ty subject, std::span<ast::Bound* const> written, Span span,
                    std::vector<Clause>& clauses);

 private:
  // How elided lifetimes are read, until a binder or a result type changes that.
  struct Scope {
    Elision elision = Elision::kMissing;
    Ty fixed = nullptr;
    std::uint32_t binder = 0;
    std::vector<Ty> seen = {};  // The lifetimes of the current parameter, for a result to take.
  };
  struct Nodes;
  struct Arguments;
  struct AssociatedSearch;
  struct Object;

  Ty error(Span span, ErrorKind kind, std::string message);
  template <class... Values>
    requires(sizeof...(Values) > 0)
  Ty error(Span span, ErrorKind kind, fmt::format_string<Values...> message, Values&&... values) {
    return error(span, kind, fmt::format(message, std::forward<Values>(values)...));
  }
  Ty infer(Span span, bool is_const);
  Ty parameter(const Def& param, Span span);
  // `site` is the lifetime, or the segment that hides it as its number `ordinal`.
  Ty elided_region(const void* site, std::size_t ordinal, Span span, bool is_hidden);
  Ty type_with_object_default(const ast::Type& written, Ty region);
  Ty resolved_type(const ast::Path& path, bool infers_omitted);
  Ty defined_type(const ast::Path& path, bool infers_omitted);
  Ty projection(Predicate trait_ref, const Def& alias, const ast::PathSegment& segment,
                bool infers_omitted);
  Ty expand_alias(const Def& alias, const ast::PathSegment& segment, bool infers_omitted);
  // Those of `trait_ref` and its supertraits that have an associated type of this name.
  std::vector<Predicate> traits_defining(Predicate trait_ref, const ast::Ident& name);
  // Null, after an error, unless there is just one. `span` is the name's own in a constraint.
  Predicate only_trait(std::span<const Predicate> found, const ast::Ident& name, Span span);
  // The bound without its constraints, and with its lifetimes left open.
  Predicate open_trait_ref(Ty subject, const ast::Bound& bound);
  Ty opaque_type(const ast::ImplType& written, Span span);
  Ty listed_captures(std::span<const ast::GenericArg> written, Ty mentioned, Span span);
  Ty const_path(const ast::Path& path, Ty expected);
  Ty object_type(std::span<ast::Bound* const> written, Span span, Ty default_region);
  // The parameter types and then the result type, with the lifetimes elided in them left open.
  std::vector<Ty> callable(std::span<const ast::Type* const> params, const ast::Type* result,
                           Ty object_default = nullptr);
  std::vector<Ty> params_and_result(std::span<const ast::Type* const> params,
                                    const ast::Type* result, bool has_self,
                                    Ty object_default = nullptr);
  Ty close(Ty binder, std::span<const ast::GenericParam> named, std::uint32_t first_binder);
  void check_constrained(Args inputs, Ty output, std::span<const ast::GenericParam> named,
                         Span span, ErrorKind kind);
  Args positional_args(const Def& def, const ast::PathSegment& segment, Args first,
                       bool infers_omitted);
  void forbid_constraints(const ast::PathSegment& segment);
  void check_relaxed(Ty subject, const ast::Bound& bound, std::span<ast::Bound* const> siblings);
  void trait_bound(Ty subject, const ast::Bound& bound, std::vector<Clause>& clauses);
  void call_bound(Ty subject, const ast::Bound& bound, std::vector<Clause>& clauses);
  void constraint(Predicate trait_ref, const ast::AssocConstraint& written, const ast::Bound& bound,
                  std::vector<Clause>& clauses);

  World* world_;
  const Def* owner_;
  Inference* inference_ = nullptr;
  Scope scope_;
  Ty object_default_ = nullptr;  // The lifetime of a `dyn` that is the very next type.
  std::uint32_t binders_ = 0;    // How many have been opened for elided lifetimes.
  std::uint32_t bound_regions_ = 0;
  bool in_result_ = false;  // Where `impl Trait` is an opaque type.
  std::vector<WrittenType> written_;
};

}  // namespace fieldspec::types
