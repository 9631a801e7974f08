//@ spec: rfc3681
//@ build-fail
// So is an index past the end.
const SIZES: &[u8] = &[36, 38];
struct Shoe { size: u8 = SIZES[2] } //~ ERROR rfc3681.default.evaluated

fn main() {
    let _shoe = Shoe { .. };
}
