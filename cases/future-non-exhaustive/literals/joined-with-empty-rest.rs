//@ spec: rfc3681+future-non-exhaustive+future-empty-rest
//@ aux-crate: panel=panel.rs
//@ run-pass
// If `..` may fill nothing, another crate can build a `#[non_exhaustive]` type with no defaults.
fn main() { println!("{:?}", panel::Plain { depth: 1, .. }); }
