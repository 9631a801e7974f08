//@ spec: stable
//@ check-fail
//@ aux-crate: shapes=shapes.rs
// The same holds for a variant.
fn main() {
    let _ = shapes::Stroke::Dashed { gap: 1 }; //~ ERROR stable.literal.non-exhaustive
}
