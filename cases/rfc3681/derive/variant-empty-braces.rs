//@ spec: rfc3681
//@ check-fail
// So is one with no fields in its braces.
#[derive(Default)]
enum Fill {
    #[default]
    Hollow {}, //~ ERROR stable.derive.unit-variant
}

fn main() {}
