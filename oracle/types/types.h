// The type checker, as the other phases call it.
//
// It gives each expression a type, and rejects a program whose types do not fit. Signatures come
// first (`check_items`): their types and bounds must be well formed, and no two impls may overlap.
// Each body is then inferred on its own, against the signatures of what it uses. An unknown type is
// an inference variable, and a bound that must hold is an obligation, which waits until enough is
// known for the trait solver to choose an impl. In
//
//     let mut names = Vec::new();
//     names.push("a");
//
// `names` starts as `Vec<_>`, and the call unifies the variable with `&str`. The result is a typed
// tree (typed.h) with nothing left implicit: the call is `Vec::<&str>::push(&mut names, "a")`.
// Lifetimes in bodies are left to the borrow checker. Which programs are valid depends on what is
// known when, so inference takes its steps in the same order as rustc.
#pragma once

namespace fieldspec {
class World;
struct Crate;
struct Def;
namespace typed {
struct Body;
}
}  // namespace fieldspec

namespace fieldspec::types {

// Checks every signature, type definition and impl. False if an error leaves too little for the
// bodies to be checked against.
bool check_items(World& world, const Crate& crate);

// Whether `def` has a body that is typed on its own: a closure or a `const` block has not.
bool owns_body(const Def& def);

// Types the body, once, and checks its patterns, privacy, unsafety and literals. Null if it has
// errors. Throws Unsupported, each time that it is asked, if it could not be typed.
const typed::Body* typed_body(World& world, const Def& owner);

}  // namespace fieldspec::types
