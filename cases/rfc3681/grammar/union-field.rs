//@ spec: rfc3681
//@ check-fail
// A field of a union may not have a default, although it is named.
union Word { whole: u16 = 0, halves: [u8; 2] } //~ ERROR rfc3681.field.no-union

fn main() {}
