//@ spec: stable
//@ check-fail
// The `#[default]` variant may not have fields.
#[derive(Default)]
enum Light {
    #[default]
    Dimmed(u8), //~ ERROR stable.derive.unit-variant
}

fn main() {}
