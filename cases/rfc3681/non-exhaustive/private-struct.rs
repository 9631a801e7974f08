//@ spec: rfc3681
//@ check-fail
// It holds even where no other crate could see the struct.
#[non_exhaustive] //~ ERROR rfc3681.non-exhaustive.struct
struct Theme { dark: bool = false }

fn main() {}
