// Types, lifetimes, const arguments and predicates, as one kind of interned term. Equal terms are
// equal pointers. Signatures carry their lifetimes; inference ignores them; the borrow checker puts
// variables in their place.
#pragma once

#include <cstdint>
#include <span>

#include "oracle/base/symbol.h"

namespace fieldspec {
struct Def;
}

namespace fieldspec::types {

enum class TyKind : std::uint8_t {
  kBool,
  kChar,
  kInt,    // `int_ty()`.
  kFloat,  // `float_bits()`.
  kStr,
  kNever,
  kAdt,      // `def`, with its generic arguments.
  kRef,      // args: lifetime, pointee. `is_mut`.
  kPointer,  // args: pointee. `is_mut`.
  kTuple,
  kArray,    // args: element, length.
  kSlice,    // args: element.
  kFnDef,    // `def` is a function, or the struct or variant of a constructor; with its arguments.
  kFnPtr,    // A binder. args: parameters, then the result. `abi()`.
  kClosure,  // `def`. args: the enclosing item's, the signature (kFnPtr), a tuple of the captures.
  kDyn,      // args: lifetime, then kDynBound terms: principal, projections, auto traits.
  // A binder. `def` is a trait, with its arguments after `Self`; or an associated type, with its
  // trait's arguments after `Self` and then its value.
  kDynBound,
  // `def` is a trait's associated type, or an `impl Trait` in the result of one of its methods.
  // args: the trait's, then those of the type or the method.
  kProjection,
  kOpaque,  // `def`, with the arguments of its function.
  kParam,   // A type or const parameter: `param_index()`. `def` names it.
  kVar,     // An inference variable for a type or a const: `var_id()`.
  kError,   // An error has been reported.

  kConstValue,  // `value`, as the bits of its type, zero-extended.

  // Predicates. Each is a binder.
  kImplements,  // `def` is a trait, with its arguments. `value` is 1 if the impl must be `const`.
  kProjects,    // `def` is an associated type, with its arguments and then its value.
  kOutlives,    // args: a type or a lifetime, and the lifetime that it outlives.

  kErased,
  kStatic,
  kRegionParam,  // `param_index()`. Late-bound and elided ones count as well.
  kRegionBound,  // `bound_index()` in the binder that lies `value` binders further out.
  kRegionVar,    // The borrow checker's: `var_id()`.
};

enum class IntTy : std::uint8_t {
  kI8,
  kI16,
  kI32,
  kI64,
  kI128,
  kIsize,
  kU8,
  kU16,
  kU32,
  kU64,
  kU128,
  kUsize,
};

struct Term;
using Ty = const Term*;
using Predicate = const Term*;
// Generic arguments: the parent's first (`Self` first for a trait), then the item's own.
using Args = std::span<const Ty>;

struct Term {
  // What occurs anywhere within, so that a walk can stop early.
  enum Contains : std::uint16_t {
    kVars = 1,
    kParams = 2,  // Type or const parameters.
    kProjections = 4,
    kErrors = 8,
    kFreeRegions = 16,  // Static, parameters or variables.
    kErasedRegions = 32,
    kBoundRegions = 64,
    kUserDefs = 128,  // A definition from outside the modelled library.
    kOpaques = 256,
    kClosures = 512,
  };

  TyKind kind;
  bool is_mut = false;       // Of a reference or a raw pointer.
  bool is_unsafe = false;    // Of a function pointer.
  bool is_variadic = false;  // Of a function pointer.
  // Of a kRegionParam: a higher-ranked lifetime while its binder is being built or worked under.
  bool is_open = false;
  std::uint16_t contains = 0;
  std::uint16_t escaping = 0;   // How many binders around it its bound lifetimes reach out to.
  std::uint32_t index = 0;      // What it means depends on the kind: read it by its name below.
  std::uint32_t size = 1;       // In terms, counting repeats.
  std::uint32_t var_limit = 0;  // One more than the highest index of a kVar within.
  const Def* def = nullptr;
  Args args = {};
  u128 value = 0;

  [[nodiscard]] bool is(TyKind other) const { return kind == other; }
  [[nodiscard]] bool has(Contains part) const { return (contains & part) != 0; }
  [[nodiscard]] bool is_primitive() const { return kind <= TyKind::kNever; }
  [[nodiscard]] bool is_region() const { return kind >= TyKind::kErased; }
  [[nodiscard]] bool is_binder() const {
    return kind == TyKind::kFnPtr || kind == TyKind::kDynBound ||
           (kind >= TyKind::kImplements && kind <= TyKind::kOutlives);
  }
  // Whether the two differ in nothing but their arguments.
  [[nodiscard]] bool has_head_of(const Term& other) const {
    return kind == other.kind && def == other.def && index == other.index && value == other.value &&
           is_mut == other.is_mut && is_unsafe == other.is_unsafe &&
           is_variadic == other.is_variadic && is_open == other.is_open;
  }
  [[nodiscard]] bool is_unit() const { return kind == TyKind::kTuple && args.empty(); }
  // Of a reference or a raw pointer.
  [[nodiscard]] Ty pointee() const { return args.back(); }
  [[nodiscard]] IntTy int_ty() const { return static_cast<IntTy>(index); }
  [[nodiscard]] std::uint32_t float_bits() const { return index; }
  [[nodiscard]] std::uint32_t abi() const { return index; }  // In kAbiNames, where 0 is Rust's.
  [[nodiscard]] std::uint32_t param_index() const { return index; }  // In the generic arguments.
  [[nodiscard]] std::uint32_t bound_index() const { return index; }  // Among its binder's.
  [[nodiscard]] std::uint32_t var_id() const { return index; }
};

constexpr bool is_signed(IntTy type) { return type <= IntTy::kIsize; }

// The modelled target has 64-bit pointers.
constexpr unsigned bit_width(IntTy type) {
  const unsigned rank = static_cast<unsigned>(type) % 6;
  return rank == 5 ? 64 : 8U << rank;
}

}  // namespace fieldspec::types
