//@ spec: rfc1806
//@ check-fail
// A default may not call an ordinary function.
struct Tab { name: String = String::from("bar") } //~ ERROR rfc1806.default.const

fn main() {}
