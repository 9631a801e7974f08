//@ spec: stable
//@ check-fail
// Nor choose.
#[derive(Default)] //~ ERROR stable.derive.one-variant
enum Light { #[default] Red, #[default] Green }

fn main() {}
