//@ spec: rfc3681
//@ check-fail
// A field of a tuple struct may not have a default.
struct Metres(u32 = 100); //~ ERROR rfc3681.field.no-tuple

fn main() {}
