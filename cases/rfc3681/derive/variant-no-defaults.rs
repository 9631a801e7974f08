//@ spec: rfc3681
//@ check-fail
// With no default in it, the variant is refused as before.
#[derive(Default)]
enum Fill {
    #[default]
    Solid { grey: u8 }, //~ ERROR stable.derive.unit-variant
}

fn main() {}
