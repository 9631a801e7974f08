//@ spec: rfc3681
//@ check-fail
// A struct that a macro writes is held to the grammar.
macro_rules! newtype { ($name:ident) => { struct $name(u8 = 12); }; } //~ ERROR rfc3681.field.no-tuple
newtype!(Size);

fn main() {}
