//@ spec: rfc3681
//@ check-fail
// A default may not allocate, because it is a constant expression.
struct Node { weight: Box<u8> = Box::new(1) } //~ ERROR rfc3681.default.const

fn main() {}
