//@ spec: rfc3681
//@ check-fail
// And so is a struct.
macro_rules! newtype { ($value:expr) => { struct Size(u8 = $value); }; } //~ ERROR rfc3681.field.no-tuple
newtype!(12);

fn main() {}
