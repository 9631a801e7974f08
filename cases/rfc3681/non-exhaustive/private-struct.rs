//@ spec: rfc3681
//@ check-fail
// It holds even where no other crate could see the struct.
#[non_exhaustive]
struct Theme { dark: bool = false } //~ ERROR rfc3681.non-exhaustive.struct

fn main() {}
