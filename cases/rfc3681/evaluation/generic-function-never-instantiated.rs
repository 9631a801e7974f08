//@ spec: rfc3681
//@ build-pass
// A literal in a generic function that is never instantiated evaluates no default.
struct Split<const N: u8> { each: u8 = { assert!(N > 200); N } }
fn each<const N: u8>() -> u8 { Split::<N> { .. }.each }

fn main() {}
