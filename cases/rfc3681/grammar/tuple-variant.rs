//@ spec: rfc3681
//@ check-fail
// A field of a tuple variant may not have a default.
enum Signal { Off, Pulse(u16 = 50) } //~ ERROR rfc3681.field.no-tuple

fn main() {}
