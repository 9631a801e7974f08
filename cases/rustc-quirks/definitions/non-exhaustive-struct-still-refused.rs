//@ spec: rfc3681+rustc-quirks
//@ check-fail
// The departure is for variants alone.
#[non_exhaustive]
struct Theme { dark: bool = false } //~ ERROR rfc3681.non-exhaustive.struct

fn main() {}
