//@ spec: rfc3681
//@ check-fail
// The derive needs `#[default]` on a variant, even if only one variant has defaults.
#[derive(Default)] //~ ERROR stable.derive.needs-variant
enum Fill { Solid { grey: u8 = 128 } }

fn main() {}
