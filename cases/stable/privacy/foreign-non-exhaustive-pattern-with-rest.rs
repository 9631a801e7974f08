//@ spec: stable
//@ run-pass
//@ aux-crate: shapes=shapes.rs
// A pattern with `..` may match another crate's `#[non_exhaustive]` struct.
fn main() {
    let shapes::Circle { radius, .. } = Default::default();
    println!("{radius}");
}
