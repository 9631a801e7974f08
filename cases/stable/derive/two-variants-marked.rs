//@ spec: stable
//@ check-fail
// Only one variant may be the `#[default]`.
#[derive(Default)] //~ ERROR stable.derive.one-variant
enum Light { #[default] Red, #[default] Green }

fn main() {}
