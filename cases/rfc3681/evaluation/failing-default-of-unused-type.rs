//@ spec: rfc3681
//@ check-pass
// Nothing builds the type, so nothing evaluates its default.
const NONE: u8 = 0;
struct Share { each: u8 = 10 / NONE }

fn main() {}
