//@ spec: rfc3681
//@ check-pass
// A default on a tuple struct's field is no error among tokens that a macro never parses.
macro_rules! discard { ($($token:tt)*) => {}; }
discard! { struct Size(u8 = 12); }

fn main() {}
