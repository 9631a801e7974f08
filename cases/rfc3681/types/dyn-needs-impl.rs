//@ spec: rfc3681
//@ check-fail
// The coercion to a trait object needs the impl.
struct Opaque;
struct Label { text: &'static dyn std::fmt::Display = &Opaque } //~ ERROR E0277

fn main() {}
