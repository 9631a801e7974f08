//@ spec: stable
//@ check-fail
// The parameter is bounded though `Vec<T>` has a default for any `T`.
struct Handle;
#[derive(Default)]
struct List<T> { items: Vec<T> }

fn main() {
    let _: List<Handle> = Default::default(); //~ ERROR stable.type.bounds
}
