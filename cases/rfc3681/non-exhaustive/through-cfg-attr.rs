//@ spec: rfc3681
//@ check-fail
// The attribute counts however it arrives.
#[cfg_attr(all(), non_exhaustive)] //~ ERROR rfc3681.non-exhaustive.struct
pub struct Theme { pub dark: bool = false }

fn main() {}
