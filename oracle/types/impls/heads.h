// The head of a type is the text under which the standard library's index files the impls for it:
// `u8`, `vec::Vec`, `[]`, `(2)` for a pair, `&str`. That of a type parameter is `_`.
#pragma once

#include <string>

#include "oracle/resolve/def.h"
#include "oracle/types/ty.h"

namespace fieldspec {
class World;
}

namespace fieldspec::types {

// Empty for a type that no impl of the library names, such as a closure or a program's own struct.
std::string head_of(Ty type);
// That of the impl's self type.
std::string head_of_impl(World& world, const Def& impl);

// Whether it has the form `impl<F: FnPtr> Trait for F`, which is for all function pointers.
bool is_for_fn_pointers(const Def& impl);

// Makes the library read each impl of `trait` that could be for `type`, which may be null for any.
void load_trait_impls(World& world, const Def& trait, Ty type);

}  // namespace fieldspec::types
