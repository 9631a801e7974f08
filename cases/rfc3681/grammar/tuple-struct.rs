//@ spec: rfc3681
//@ check-fail
// Positional fields have no defaults.
struct Metres(u32 = 100); //~ ERROR rfc3681.field.no-tuple

fn main() {}
