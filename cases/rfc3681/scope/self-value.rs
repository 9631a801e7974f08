//@ spec: rfc3681
//@ check-fail
// A default cannot use `self`.
struct Frame { width: u16, height: u16 = self.width } //~ ERROR rfc3681.default.scope

fn main() {}
