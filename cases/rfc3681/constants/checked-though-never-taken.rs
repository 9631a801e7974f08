//@ spec: rfc3681
//@ check-fail
// A default must be a constant expression even if no literal takes it.
struct Greeting { text: String = String::from("hi") } //~ ERROR rfc3681.default.const

fn main() {}
