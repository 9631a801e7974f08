//@ spec: rfc3681
//@ check-fail
// A default of a narrow integer type is not widened to its field's type.
struct Count { n: u32 = 1u8 } //~ ERROR rfc3681.default.coerces

fn main() {}
