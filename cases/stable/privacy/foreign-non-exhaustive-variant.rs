//@ spec: stable
//@ check-fail
//@ aux-crate: shapes=shapes.rs
// A literal cannot build another crate's `#[non_exhaustive]` variant.
fn main() {
    let _ = shapes::Stroke::Dashed { gap: 1 }; //~ ERROR stable.literal.non-exhaustive
}
