//@ spec: rfc3681
//@ check-fail
// A default is not converted to its field's type with `Into`.
struct User { name: String = "guest" } //~ ERROR rfc3681.default.coerces

fn main() {}
