//@ spec: derive-manual-default
//@ check-fail
//@ rule: derive-manual-default.default.unifies
// A default that names a function is not coerced to a function pointer.
fn same(n: u8) -> u8 { n }
struct Curve { map: fn(u8) -> u8 = same } //~ ERROR derive-manual-default.default.unifies

fn main() {}
