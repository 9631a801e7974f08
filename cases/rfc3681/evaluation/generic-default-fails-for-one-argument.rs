//@ spec: rfc3681
//@ build-fail
// A generic default is an error for the one instance in which it fails.
struct Split<const N: u8> { each: u8 = 60 / N } //~ ERROR rfc3681.default.evaluated

fn main() {
    let _split = Split::<0> { .. };
}
