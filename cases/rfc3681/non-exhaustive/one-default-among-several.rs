//@ spec: rfc3681
//@ check-fail
// A `#[non_exhaustive]` struct may not have a default on even one of its fields.
#[non_exhaustive] //~ ERROR rfc3681.non-exhaustive.struct
pub struct Theme {
    pub name: char,
    pub dark: bool = false,
}

fn main() {}
