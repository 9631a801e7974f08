//@ spec: rfc1806
//@ check-fail
// An ordinary call is still out.
struct Tab { name: String = String::from("bar") } //~ ERROR rfc1806.default.const

fn main() {}
