//@ spec: rfc3681+rustc-quirks
//@ check-fail
// rustc parses a default on a positional field, and refuses it if `cfg` does not remove it.
#[cfg(all())]
struct Scale(u8 = 10); //~ ERROR rfc3681.field.no-tuple

fn main() {}
