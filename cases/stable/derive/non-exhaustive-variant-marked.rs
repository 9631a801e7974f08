//@ spec: stable
//@ check-fail
// The `#[default]` variant may not be `#[non_exhaustive]`.
#[derive(Default)]
enum Light {
    #[default]
    #[non_exhaustive]
    Red, //~ ERROR stable.derive.exhaustive-variant
}

fn main() {}
