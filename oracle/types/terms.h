// Making and rewriting terms.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/syntax/abi.h"
#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

// A reference to a callable that outlives the call: cheaper than std::function.
template <class Result>
class TermCallback {
 public:
  template <class Callable>
  TermCallback(const Callable& callable)  // NOLINT(google-explicit-constructor)
      : callable_(&callable), call_([](const void* erased, Ty term) -> Result {
          return (*static_cast<const Callable*>(erased))(term);
        }) {}
  Result operator()(Ty term) const { return call_(callable_, term); }

 private:
  const void* callable_;
  Result (*call_)(const void*, Ty);
};

// In the order of IntTy.
inline constexpr std::array<std::string_view, 12> kIntNames{
    "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"};

using syntax::kAbiNames;

// The terms that have no parts.
struct Common {
  Ty boolean, character, str, never, unit, error, erased, static_region, f32, f64;
  Ty i32, isize, u8, u32, usize;
};
const Common& common(World& world);

// The one term with the head and the arguments of `shape`.
Ty intern(World& world, const Term& shape);
Ty with_args(World& world, Ty term, Args args);
// A copy that lives as long as the world.
Args keep_args(World& world, Args args);

// An ADT, function item, closure, projection, opaque type or predicate.
Ty make(World& world, TyKind kind, const Def& def, Args args);
Ty make(World& world, TyKind kind, const Def& def, std::initializer_list<Ty> args);
Ty make_int(World& world, IntTy type);
// Null unless `name` is a primitive type's.
Ty make_primitive(World& world, std::string_view name);
Ty make_ref(World& world, Ty region, Ty pointee, bool is_mut);
Ty make_ref(World& world, Ty pointee, bool is_mut);  // With an erased lifetime.
Ty make_pointer(World& world, Ty pointee, bool is_mut);
Ty tuple_of(World& world, Args elements);
// Not a function, so that a call with a vector never finds std::make_tuple.
inline constexpr auto& make_tuple = tuple_of;
Ty make_array(World& world, Ty element, Ty length);
Ty make_slice(World& world, Ty element);
Ty make_fn_pointer(World& world, Args params, Ty result);
Ty make_const(World& world, u128 value);
Ty make_region_var(World& world, std::uint32_t index);
Predicate make_outlives(World& world, Ty longer, Ty shorter);
Predicate make_projects(World& world, const Def& alias, Args args, Ty value);
// A named one is told apart by `param`, and an elided one by the two numbers.
Ty make_open_region(World& world, const Def* param, u128 binder = 0, std::uint32_t index = 0);
bool has_open_regions(Ty term);
bool is_union(Ty type);
// Whether it is a type of the library that is unsized along with the pointer in it.
bool wraps_pointer(Ty type);

// `term` with `change` applied to each of its direct arguments.
Ty map_args(World& world, Ty term, TermCallback<Ty> change);
// Rewrites from the outside in. Where `change` returns null it is asked about the arguments.
Ty fold(World& world, Ty term, TermCallback<Ty> change);
// Whether `test` holds for `term` or anything in it.
bool any_part(Ty term, TermCallback<bool> test);
bool mentions(Ty term, Ty part);

// Puts `args` in place of the type, const and lifetime parameters.
Ty substitute(World& world, Ty term, Args args);

// Rewrites each lifetime that is not bound, erased ones too.
Ty map_regions(World& world, Ty term, TermCallback<Ty> change);
Ty erase_regions(World& world, Ty term);
Args erase_regions(World& world, Args terms);

// The same binder with nothing bound: `region` is asked once for each of its lifetimes.
Ty instantiate(World& world, Ty binder, TermCallback<Ty> region);
Ty instantiate_erased(World& world, Ty binder);
// Binds the free lifetimes in `binder` that `chosen` picks, beside those that it binds already.
Ty bind_regions(World& world, Ty binder, TermCallback<bool> chosen);
// Erases the lifetimes that are bound outside `term`.
Ty erase_escaping(World& world, Ty term);
// Shows those lifetimes to `change` as open ones, and binds them again in its result.
Ty with_escaping_opened(World& world, Ty term, TermCallback<Ty> change);

// As a message shows it: `Vec<&str>`, `T: Clone`.
std::string to_string(Ty term);

}  // namespace fieldspec::types
