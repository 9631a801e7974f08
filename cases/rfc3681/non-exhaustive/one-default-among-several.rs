//@ spec: rfc3681
//@ check-fail
// One default is enough to break the rule.
#[non_exhaustive]
pub struct Theme {
    pub name: char,
    pub dark: bool = false, //~ ERROR rfc3681.non-exhaustive.struct
}

fn main() {}
