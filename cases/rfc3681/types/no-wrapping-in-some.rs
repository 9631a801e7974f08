//@ spec: rfc3681
//@ check-fail
// A default is not wrapped in `Some` to suit a field that is an `Option`.
struct User { age: Option<u8> = 30 } //~ ERROR rfc3681.default.coerces

fn main() {}
