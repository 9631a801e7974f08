//@ spec: derive-manual-default
//@ check-fail
// A function's type is not a pointer's.
fn same(n: u8) -> u8 { n }
struct Curve { map: fn(u8) -> u8 = same } //~ ERROR derive-manual-default.default.unifies

fn main() {}
