//@ spec: rfc3681+future-non-exhaustive
//@ run-pass
// A `#[non_exhaustive]` struct may have defaults.
#[non_exhaustive]
pub struct Screen { pub width: u16 = 640 }
fn main() { println!("{}", Screen { .. }.width); }
