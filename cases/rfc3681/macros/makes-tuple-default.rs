//@ spec: rfc3681
//@ check-fail
// A tuple struct that a macro writes may not have a default either.
macro_rules! newtype { ($name:ident) => { struct $name(u8 = 12); }; } //~ ERROR rfc3681.field.no-tuple
newtype!(Size);

fn main() {}
