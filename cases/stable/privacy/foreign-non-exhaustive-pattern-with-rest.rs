//@ spec: stable
//@ run-pass
//@ aux-crate: shapes=shapes.rs
// With `..` it does.
fn main() {
    let shapes::Circle { radius, .. } = Default::default();
    println!("{radius}");
}
