//@ spec: rfc3681+future-non-exhaustive+future-empty-rest
//@ aux-crate: panel=panel.rs
//@ run-pass
// With both, the attribute no longer keeps any type with public fields from being built.
fn main() { println!("{:?}", panel::Plain { depth: 1, .. }); }
