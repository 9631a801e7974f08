//@ spec: rfc3681
//@ check-fail
// A default that is an array must have the length that its field's type states.
struct Colour { rgb: [u8; 3] = [0, 0] } //~ ERROR rfc3681.default.coerces

fn main() {}
