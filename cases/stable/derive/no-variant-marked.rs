//@ spec: stable
//@ check-fail
// An enum that derives `Default` must mark a variant as `#[default]`.
#[derive(Default)] //~ ERROR stable.derive.needs-variant
enum Light { Red, Green }

fn main() {}
