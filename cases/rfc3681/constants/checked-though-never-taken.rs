//@ spec: rfc3681
//@ check-fail
// Constness is checked at the definition, unlike the value.
struct Greeting { text: String = String::from("hi") } //~ ERROR rfc3681.default.const

fn main() {}
