//@ spec: stable
//@ check-fail
//@ aux-crate: shapes=shapes.rs
// Another crate may add a field, so its literal is refused.
fn main() {
    let _ = shapes::Circle { radius: 1 }; //~ ERROR stable.literal.non-exhaustive
}
