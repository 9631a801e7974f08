//@ spec: rfc3681
//@ check-pass
//@ rule: rfc3681.field.named
// A named field of a struct may have a default.
struct Kettle { litres: u8 = 2 }

fn main() {}
