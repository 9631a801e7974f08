//@ spec: rfc3681
//@ check-fail
// The two features may not meet on one struct.
#[non_exhaustive]
pub struct Theme { pub dark: bool = false } //~ ERROR rfc3681.non-exhaustive.struct

fn main() {}
