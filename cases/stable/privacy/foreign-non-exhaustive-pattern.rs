//@ spec: stable
//@ check-fail
//@ aux-crate: shapes=shapes.rs
// A pattern for another crate's `#[non_exhaustive]` struct must have `..`.
fn main() {
    let shapes::Circle { radius } = Default::default(); //~ ERROR stable.pattern.non-exhaustive
}
