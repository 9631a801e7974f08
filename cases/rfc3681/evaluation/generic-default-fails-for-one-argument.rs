//@ spec: rfc3681
//@ build-fail
// The default fails only for this instance.
struct Split<const N: u8> { each: u8 = 60 / N } //~ ERROR rfc3681.default.evaluated

fn main() {
    let _split = Split::<0> { .. };
}
