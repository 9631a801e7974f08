//@ spec: stable
//@ check-fail
//@ aux-crate: shapes=shapes.rs
// A base does not get round that.
fn main() {
    let _ = shapes::Circle { ..Default::default() }; //~ ERROR stable.literal.non-exhaustive
}
