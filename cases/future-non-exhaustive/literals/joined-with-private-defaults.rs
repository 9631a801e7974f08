//@ spec: rfc3681+future-private-defaults+future-non-exhaustive
//@ aux-crate: panel=panel.rs
//@ run-pass
// With both, neither the attribute nor a private field with a default stands in the way.
fn main() { println!("{:?}", panel::Sealed { .. }); }
