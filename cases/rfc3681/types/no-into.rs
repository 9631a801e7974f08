//@ spec: rfc3681
//@ check-fail
// No conversion is inserted.
struct User { name: String = "guest" } //~ ERROR rfc3681.default.coerces

fn main() {}
