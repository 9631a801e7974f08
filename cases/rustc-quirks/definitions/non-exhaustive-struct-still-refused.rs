//@ spec: rfc3681+rustc-quirks
//@ check-fail
// rustc refuses a default in a `#[non_exhaustive]` struct, though it allows one in a variant.
#[non_exhaustive] //~ ERROR rfc3681.non-exhaustive.struct
struct Theme { dark: bool = false }

fn main() {}
