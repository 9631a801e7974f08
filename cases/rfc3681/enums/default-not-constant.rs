//@ spec: rfc3681
//@ check-fail
// The default of a variant's field must be constant, like that of a struct's field.
fn pace() -> u8 { 5 }
enum Move { Walk { speed: u8 = pace() } } //~ ERROR rfc3681.default.const

fn main() {}
