//@ spec: rfc3681
//@ build-pass
// A generic body with no instance evaluates nothing.
struct Split<const N: u8> { each: u8 = { assert!(N > 200); N } }
fn each<const N: u8>() -> u8 { Split::<N> { .. }.each }

fn main() {}
