//@ spec: rfc3681
//@ check-fail
// A variant's default is constant like a struct's.
fn pace() -> u8 { 5 }
enum Move { Walk { speed: u8 = pace() } } //~ ERROR rfc3681.default.const

fn main() {}
