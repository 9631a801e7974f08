//@ spec: rfc3681
//@ check-fail
// Defaults do not choose the variant.
#[derive(Default)] //~ ERROR stable.derive.needs-variant
enum Fill { Solid { grey: u8 = 128 } }

fn main() {}
