//@ spec: rfc3681
//@ check-fail
// An array's length is part of its type.
struct Colour { rgb: [u8; 3] = [0, 0] } //~ ERROR rfc3681.default.coerces

fn main() {}
