//@ spec: stable
//@ check-fail
//@ aux-crate: shapes=shapes.rs
// A literal cannot build another crate's `#[non_exhaustive]` struct, even with a base.
fn main() {
    let _ = shapes::Circle { ..Default::default() }; //~ ERROR stable.literal.non-exhaustive
}
