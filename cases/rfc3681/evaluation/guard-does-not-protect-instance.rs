//@ spec: rfc3681
//@ build-fail
// A test at run time does not stop a failing default from being evaluated at compile time.
struct Split<const N: u8> { each: u8 = 60 / N } //~ ERROR rfc3681.default.evaluated
fn each<const N: u8>() -> u8 { if N == 0 { 0 } else { Split::<N> { .. }.each } }

fn main() {
    println!("{}", each::<0>());
}
