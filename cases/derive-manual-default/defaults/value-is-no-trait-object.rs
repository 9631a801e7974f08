//@ spec: derive-manual-default
//@ check-fail
// Nor is a reference to a number a trait object.
struct Caption { text: &'static dyn std::fmt::Debug = &5 } //~ ERROR derive-manual-default.default.unifies

fn main() {}
