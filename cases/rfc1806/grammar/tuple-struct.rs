//@ spec: rfc1806
//@ check-fail
// A field of a tuple struct may not have a default.
struct Volume(u8 = 3); //~ ERROR rfc1806.field.no-tuple

fn main() {}
