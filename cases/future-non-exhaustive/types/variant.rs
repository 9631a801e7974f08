//@ spec: rfc3681+future-non-exhaustive
//@ check-pass
// On a variant too.
pub enum Input { #[non_exhaustive] Key { repeats: bool = false } }
fn main() {}
