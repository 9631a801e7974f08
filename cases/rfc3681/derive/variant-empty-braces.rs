//@ spec: rfc3681
//@ check-fail
// A variant with no fields in its braces may be the `#[default]`.
#[derive(Default)]
enum Fill {
    #[default]
    Hollow {}, //~ ERROR stable.derive.unit-variant
}

fn main() {}
