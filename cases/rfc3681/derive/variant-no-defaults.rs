//@ spec: rfc3681
//@ check-fail
// A variant whose fields have no defaults still cannot be the `#[default]`.
#[derive(Default)]
enum Fill {
    #[default]
    Solid { grey: u8 }, //~ ERROR stable.derive.unit-variant
}

fn main() {}
