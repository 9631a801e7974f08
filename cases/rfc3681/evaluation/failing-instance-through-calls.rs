//@ spec: rfc3681
//@ build-fail
// A failing default is an error when its instance is reached through two generic functions.
struct Split<const N: u8> { each: u8 = 60 / N } //~ ERROR rfc3681.default.evaluated
fn inner<const N: u8>() -> u8 { Split::<N> { .. }.each }
fn outer<const N: u8>() -> u8 { inner::<N>() }

fn main() {
    println!("{}", outer::<0>());
}
