//@ spec: rfc3681
//@ check-fail
// A default cannot name another field of its struct.
struct Frame { width: u16 = 4, height: u16 = width } //~ ERROR rfc3681.default.scope

fn main() {}
