//@ spec: stable
//@ check-fail
// And cannot gain any.
#[derive(Default)]
enum Light {
    #[default]
    #[non_exhaustive]
    Red, //~ ERROR stable.derive.exhaustive-variant
}

fn main() {}
