//@ spec: rfc3681
//@ build-fail
// The failing instance is reached through two generic functions.
struct Split<const N: u8> { each: u8 = 60 / N } //~ ERROR rfc3681.default.evaluated
fn inner<const N: u8>() -> u8 { Split::<N> { .. }.each }
fn outer<const N: u8>() -> u8 { inner::<N>() }

fn main() {
    println!("{}", outer::<0>());
}
