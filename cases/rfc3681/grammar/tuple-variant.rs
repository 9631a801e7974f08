//@ spec: rfc3681
//@ check-fail
// A tuple variant is positional too.
enum Signal { Off, Pulse(u16 = 50) } //~ ERROR rfc3681.field.no-tuple

fn main() {}
