//@ spec: rfc3681
//@ check-fail
// A `#[non_exhaustive]` struct may not have a default, even if no other crate could see it.
#[non_exhaustive] //~ ERROR rfc3681.non-exhaustive.struct
struct Theme { dark: bool = false }

fn main() {}
