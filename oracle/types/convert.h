// From written types, paths and bounds to terms.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "oracle/syntax/ast.h"
#include "oracle/types/queries.h"

namespace fieldspec::types {

class Inference;

// A type as it is written at one place.
struct WrittenType {
  Ty type;
  Span span;
};

// Lifetimes that are written are kept. Nothing is normalised, and no bound is checked. An error is
// reported, and gives the error type.
class Converter {
 public:
  // What an elided lifetime means.
  enum class Elision : std::uint8_t {
    kMissing,    // E0106
    kForbidden,  // E0637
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
  void elide(Elision elision) { elision_ = elision; }
  void elide_to(Ty region);
  Ty function_signature(const Def& function);
  Predicate trait_ref(const ast::Path& path, std::size_t count, Ty self_type, bool infers_omitted);
  // Appends what `subject: bounds` says.
  void bounds(Ty subject, std::span<ast::Bound* const> written, std::vector<Clause>& clauses);

 private:
  struct Nodes;
  struct Objects;
  struct Arguments;

  Ty error(Span span, std::string_view code, std::string message);
  Ty infer(Span span, bool is_const);
  Ty elided_region(Span span, bool is_hidden);
  Ty type_with_object_default(const ast::Type& written, Ty region);
  Ty resolved_type(const ast::Path& path, bool infers_omitted);
  Ty const_argument(const ast::GenericArg& written, Ty expected);
  Ty const_path(const ast::Path& path, Ty expected);
  Ty object_type(std::span<ast::Bound* const> written, Span span, Ty default_region);
  void trait_bound(Ty subject, const ast::Bound& bound, std::vector<Clause>& clauses);
  void constraint(Predicate trait_ref, const ast::AssocConstraint& written,
                  std::vector<Clause>& clauses);
  Ty result_type(const ast::Type* written, Args params, bool has_self);

  World* world_;
  const Def* owner_;
  Inference* inference_ = nullptr;
  Elision elision_ = Elision::kMissing;
  Ty fixed_region_ = nullptr;
  Ty object_default_ = nullptr;    // The lifetime of a `dyn` that is the very next type.
  std::uint32_t next_elided_ = 0;  // Counts those that became parameters.
  std::uint32_t next_bound_ = 0;
  std::uint32_t binder_ = 0;  // Names the innermost binder that takes elided lifetimes.
  std::vector<WrittenType> written_;
};

}  // namespace fieldspec::types
