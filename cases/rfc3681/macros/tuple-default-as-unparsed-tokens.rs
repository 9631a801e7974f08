//@ spec: rfc3681
//@ check-pass
// Tokens that no one parses may be anything.
macro_rules! discard { ($($token:tt)*) => {}; }
discard! { struct Size(u8 = 12); }

fn main() {}
