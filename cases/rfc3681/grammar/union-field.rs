//@ spec: rfc3681
//@ check-fail
// A union's fields are named, but the text does not extend them.
union Word { whole: u16 = 0, halves: [u8; 2] } //~ ERROR rfc3681.field.no-union

fn main() {}
