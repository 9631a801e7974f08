//@ spec: rfc3681
//@ check-fail
// One default is enough to break the rule.
#[non_exhaustive] //~ ERROR rfc3681.non-exhaustive.struct
pub struct Theme {
    pub name: char,
    pub dark: bool = false,
}

fn main() {}
