//@ spec: stable
//@ check-fail
//@ aux-crate: shapes=shapes.rs
// A pattern must allow for more fields.
fn main() {
    let shapes::Circle { radius } = Default::default(); //~ ERROR stable.pattern.non-exhaustive
}
