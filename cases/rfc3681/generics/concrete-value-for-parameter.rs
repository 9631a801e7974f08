//@ spec: rfc3681
//@ check-fail
// A value of one type is no default for every `T`, even if `T` defaults to that type.
struct Sum<T = u8> { total: T = 0u8 } //~ ERROR rfc3681.default.coerces

fn main() {}
