//@ spec: rfc3681
//@ check-fail
// A struct may not have a default if `cfg_attr` makes it `#[non_exhaustive]`.
#[cfg_attr(all(), non_exhaustive)] //~ ERROR rfc3681.non-exhaustive.struct
pub struct Theme { pub dark: bool = false }

fn main() {}
