// What the signature of an item says, worked out when first asked for. Terms here mention the
// item's parameters, lifetimes included, and are not normalised. A written type that has an error
// is reported once and stands as the error type.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "oracle/base/span.h"
#include "oracle/resolve/def.h"
#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

// A type as it is written at one place.
struct WrittenType {
  Ty type;
  Span span;
};

struct ParamInfo {
  enum class Kind : std::uint8_t { kLifetime, kType, kConst };
  Kind kind;
  const Def* def;  // The trait for `Self`. Null for an elided lifetime.
  bool is_late_bound = false;
  bool is_synthetic = false;  // Elided, or `impl Trait`: no path can supply it.
  bool may_dangle = false;    // `#[may_dangle]`, in the modelled library.
};

// The parent's parameters, then the written ones, then `impl Trait`s, then elided lifetimes. A
// variant, field, field default, closure, anonymous constant or opaque type has its owner's.
struct Generics {
  std::vector<ParamInfo> params;
  std::size_t parent_count = 0;
  Args identity;  // Each parameter as a term.
};
const Generics& generics_of(World& world, const Def& def);
inline Args identity_args(World& world, const Def& def) { return generics_of(world, def).identity; }

// The trait or impl of an associated item, else null.
const Def* container_of(const Def& def);
// The struct, enum or union that a variant, field or field default belongs to; or `def` itself.
const Def& adt_of(const Def& def);

// Of an ADT or variant, field, field default, const, static, alias (an associated one must have a
// value), const parameter or anonymous constant. An impl's self type. A function's kFnDef.
Ty type_of(World& world, const Def& def);
// Null if the type or const parameter has no default.
Ty default_of(World& world, const Def& param);

// Of a function or a tuple constructor: a kFnPtr in which late-bound lifetimes are parameters.
Ty signature_of(World& world, const Def& def);
// The pointer type to which a kFnDef coerces: its late-bound lifetimes are bound.
Ty fn_pointer_of(World& world, Ty function);
bool is_const_fn(const Def& def);
bool has_self_param(const Def& def);
// Whether a function or a static is declared in an `extern` block.
bool is_foreign(const Def& def);
// Whether `def` is an `async` block, or the body of an `async fn`. Its type is a kClosure.
bool is_coroutine(const Def& def);

struct Clause {
  Predicate predicate;
  Span span;
  bool is_maybe_const = false;  // It is written `[const]`.
};
using Clauses = std::span<const Clause>;

// What a use of the item must prove: its parent's clauses, then its own. That covers implicit
// `Sized`, `Self: Trait` in a trait, and the outlives bounds that an ADT's fields imply.
Clauses predicates_of(World& world, const Def& def);
Clauses own_predicates_of(World& world, const Def& def);
// A trait's bounds on `Self`.
Clauses super_predicates_of(World& world, const Def& trait);
// What is declared of an associated or opaque type, implicit `Sized` included.
Clauses item_bounds_of(World& world, const Def& alias);
// Adds all that supertraits imply, without repeats.
void elaborate(World& world, std::vector<Predicate>& predicates);
// A kImplements and those of its supertraits, nearest first.
std::vector<Predicate> supertraits_of(World& world, Predicate trait_ref);
// What a kDyn implements, elaborated.
std::vector<Predicate> predicates_of_dyn(World& world, Ty type);
// The kDynBound of a kDyn's trait, or null if it has only auto traits.
Ty principal_of(Ty type);
bool is_auto_trait(const Def& trait);
// The name in the item's `#[lang]`, if it is the modelled library's and has one.
std::string_view lang_name(const Def& def);
// Whether a type or trait is exempt from the usual caution of coherence.
bool is_fundamental(const Def& def);
// The trait of an associated type, or of an `impl Trait` in the result of its method; else null.
const Def* trait_of_alias(const Def& alias);
// Whether an `impl Trait` with no `use<..>` captures the lifetimes that its bounds do not name.
bool captures_all_lifetimes(World& world, const Def& opaque);
// The kImplements behind a kProjection or a kProjects.
Predicate trait_ref_behind(World& world, Ty projection);
// Whether `dyn Trait` is a type. dyn_compatibility.cpp
bool is_dyn_compatible(World& world, const Def& trait);
// Whether a trait's item says `where Self: Sized`.
bool requires_sized_self(World& world, const Def& member);

// The trait that an impl names, or null. It needs nothing but name resolution.
const Def* trait_of_impl(const Def& impl);
// A kImplements, or null for an inherent impl.
Predicate trait_ref_of(World& world, const Def& impl);
// The member of a trait or an impl: a type if `is_type`, else a function or a constant.
const Def* find_member(const Def& container, Symbol name, bool is_type = false);
// The impl's own version of a trait's member, or null; and the other way.
const Def* implementation_in(const Def& impl, const Def& trait_member);
const Def* trait_member_of(const Def& impl_member);

enum class Variance : std::uint8_t { kBivariant, kCovariant, kContravariant, kInvariant };
// One for each parameter of an ADT.
std::span<const Variance> variances_of(World& world, const Def& adt);

// Whether the ADT's `#[repr]` lists this word.
bool has_repr(const Def& adt, std::string_view word);
// The integer type of an enum's discriminants: its `repr`, or `isize`.
Ty discriminant_type(World& world, const Def& enumeration);
// The bits of that type, zero-extended. Unsupported if a written one has an error.
u128 discriminant_of(World& world, const Def& variant);

}  // namespace fieldspec::types
