//@ spec: rfc3681
//@ build-fail
// A default that overflows is an error when a literal takes it.
const FULL: u8 = 255;
struct Tank { level: u8 = FULL + 1 } //~ ERROR rfc3681.default.evaluated

fn main() {
    let _tank = Tank { .. };
}
