//@ spec: rfc1806
//@ check-fail
// Positional fields have no defaults.
struct Volume(u8 = 3); //~ ERROR rfc1806.field.no-tuple

fn main() {}
