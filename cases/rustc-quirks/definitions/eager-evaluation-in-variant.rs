//@ spec: rfc3681+rustc-quirks
//@ check-fail
// rustc evaluates the default of a variant's field although nothing takes it.
enum Reply { Ok, Late { by: u8 = unreachable!() } } //~ ERROR rustc-quirks.default.eager

fn main() {}
