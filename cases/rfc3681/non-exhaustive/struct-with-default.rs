//@ spec: rfc3681
//@ check-fail
// The two features may not meet on one struct.
#[non_exhaustive] //~ ERROR rfc3681.non-exhaustive.struct
pub struct Theme { pub dark: bool = false }

fn main() {}
