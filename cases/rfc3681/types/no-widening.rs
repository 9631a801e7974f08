//@ spec: rfc3681
//@ check-fail
// Nor does an integer widen.
struct Count { n: u32 = 1u8 } //~ ERROR rfc3681.default.coerces

fn main() {}
