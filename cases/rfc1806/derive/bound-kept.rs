//@ spec: rfc1806
//@ check-fail
// The derive bounds each type parameter as in stable Rust, whichever fields have defaults.
struct Bean;
#[derive(Default)]
struct Sack<T> { sample: Option<T> = None }

fn main() {
    let _: Sack<Bean> = Default::default(); //~ ERROR stable.type.bounds
}
