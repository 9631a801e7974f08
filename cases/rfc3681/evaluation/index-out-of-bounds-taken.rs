//@ spec: rfc3681
//@ build-fail
// A default that indexes past the end of an array is an error when a literal takes it.
const SIZES: &[u8] = &[36, 38];
struct Shoe { size: u8 = SIZES[2] } //~ ERROR rfc3681.default.evaluated

fn main() {
    let _shoe = Shoe { .. };
}
