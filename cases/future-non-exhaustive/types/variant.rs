//@ spec: rfc3681+future-non-exhaustive
//@ check-pass
// A `#[non_exhaustive]` variant may have defaults.
pub enum Input { #[non_exhaustive] Key { repeats: bool = false } }
fn main() {}
