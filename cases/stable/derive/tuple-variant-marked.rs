//@ spec: stable
//@ check-fail
// The variant has no data.
#[derive(Default)]
enum Light {
    #[default]
    Dimmed(u8), //~ ERROR stable.derive.unit-variant
}

fn main() {}
