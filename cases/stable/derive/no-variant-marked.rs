//@ spec: stable
//@ check-fail
// The derive does not guess.
#[derive(Default)] //~ ERROR stable.derive.needs-variant
enum Light { Red, Green }

fn main() {}
