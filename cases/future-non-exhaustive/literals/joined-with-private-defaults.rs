//@ spec: rfc3681+future-private-defaults+future-non-exhaustive
//@ aux-crate: panel=panel.rs
//@ run-pass
// If `..` may fill private fields, another crate can so build a `#[non_exhaustive]` type.
fn main() { println!("{:?}", panel::Sealed { .. }); }
