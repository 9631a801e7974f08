//@ spec: rfc3681
//@ check-pass
// A failing default is no error if nothing builds its type.
const NONE: u8 = 0;
struct Share { each: u8 = 10 / NONE }

fn main() {}
