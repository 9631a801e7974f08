//@ spec: stable
//@ check-fail
// The derive bounds a parameter although `Vec<T>` implements `Default` for any `T`.
struct Handle;
#[derive(Default)]
struct List<T> { items: Vec<T> }

fn main() {
    let _: List<Handle> = Default::default(); //~ ERROR stable.type.bounds
}
