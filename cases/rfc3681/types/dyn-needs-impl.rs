//@ spec: rfc3681
//@ check-fail
// A default coerces to a trait object only if its type implements the trait.
struct Opaque;
struct Label { text: &'static dyn std::fmt::Display = &Opaque } //~ ERROR E0277

fn main() {}
