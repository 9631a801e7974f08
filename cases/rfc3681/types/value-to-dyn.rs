//@ spec: rfc3681
//@ run-pass
// A default that is a reference coerces to a trait object.
use std::fmt::Display;
struct Label { text: &'static dyn Display = &12 }

fn main() {
    println!("{}", Label { .. }.text);
}
