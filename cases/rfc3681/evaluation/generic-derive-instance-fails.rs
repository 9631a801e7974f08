//@ spec: rfc3681
//@ build-fail
// A generic default that fails in an instance of the derived impl is an error at compile time.
#[derive(Default)]
struct Split<const N: u8> { each: u8 = share(N) } //~ ERROR rfc3681.default.evaluated
const fn share(n: u8) -> u8 { 60 / n }

fn main() {
    let _split = Split::<0>::default();
}
