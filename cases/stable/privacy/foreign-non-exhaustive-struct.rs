//@ spec: stable
//@ check-fail
//@ aux-crate: shapes=shapes.rs
// A literal cannot build another crate's `#[non_exhaustive]` struct, which may gain a field.
fn main() {
    let _ = shapes::Circle { radius: 1 }; //~ ERROR stable.literal.non-exhaustive
}
