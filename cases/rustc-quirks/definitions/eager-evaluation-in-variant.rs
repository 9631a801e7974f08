//@ spec: rfc3681+rustc-quirks
//@ check-fail
// A variant's default is evaluated too.
enum Reply { Ok, Late { by: u8 = unreachable!() } } //~ ERROR rustc-quirks.default.eager

fn main() {}
