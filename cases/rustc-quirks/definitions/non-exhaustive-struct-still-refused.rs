//@ spec: rfc3681+rustc-quirks
//@ check-fail
// The departure is for variants alone.
#[non_exhaustive] //~ ERROR rfc3681.non-exhaustive.struct
struct Theme { dark: bool = false }

fn main() {}
