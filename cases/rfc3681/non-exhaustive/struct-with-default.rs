//@ spec: rfc3681
//@ check-fail
//@ rule: rfc3681.non-exhaustive.struct
// A `#[non_exhaustive]` struct may not have a field with a default.
#[non_exhaustive] //~ ERROR rfc3681.non-exhaustive.struct
pub struct Theme { pub dark: bool = false }

fn main() {}
