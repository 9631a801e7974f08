//@ spec: rfc3681+future-non-exhaustive
//@ run-pass
// The attribute may go with defaults.
#[non_exhaustive]
pub struct Screen { pub width: u16 = 640 }
fn main() { println!("{}", Screen { .. }.width); }
