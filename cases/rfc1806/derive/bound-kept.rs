//@ spec: rfc1806
//@ check-fail
// The bounds are those of stable Rust.
struct Bean;
#[derive(Default)]
struct Sack<T> { sample: Option<T> = None }

fn main() {
    let _: Sack<Bean> = Default::default(); //~ ERROR stable.type.bounds
}
