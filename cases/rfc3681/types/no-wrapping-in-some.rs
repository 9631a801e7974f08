//@ spec: rfc3681
//@ check-fail
// Not even `Some`.
struct User { age: Option<u8> = 30 } //~ ERROR rfc3681.default.coerces

fn main() {}
