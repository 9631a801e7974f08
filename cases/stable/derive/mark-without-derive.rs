//@ spec: stable
//@ check-fail
// `#[default]` may stand only in an enum that derives `Default`.
enum Light {
    #[default] //~ ERROR stable.attribute.valid
    Red,
}

fn main() {}
