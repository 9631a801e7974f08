//@ spec: rfc3681
//@ check-fail
// The attribute counts however it arrives.
#[cfg_attr(all(), non_exhaustive)]
pub struct Theme { pub dark: bool = false } //~ ERROR rfc3681.non-exhaustive.struct

fn main() {}
