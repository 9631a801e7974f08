//@ spec: derive-manual-default
//@ check-fail
// A default that is a reference to a number is not coerced to a trait object.
struct Caption { text: &'static dyn std::fmt::Debug = &5 } //~ ERROR derive-manual-default.default.unifies

fn main() {}
