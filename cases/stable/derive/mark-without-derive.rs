//@ spec: stable
//@ check-fail
// `#[default]` belongs to the derive.
enum Light {
    #[default] //~ ERROR stable.attribute.valid
    Red,
}

fn main() {}
