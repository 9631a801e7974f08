//@ spec: rfc3681
//@ check-fail
// Nor is allocation.
struct Node { weight: Box<u8> = Box::new(1) } //~ ERROR rfc3681.default.const

fn main() {}
