//@ spec: derive-manual-default
//@ check-fail
// The derive bounds a type parameter even if it occurs only in a field with a default.
struct Photo;
#[derive(Default)]
struct Frame<T>(Option<T> = None);

fn main() {
    let _: Frame<Photo> = Default::default(); //~ ERROR stable.type.bounds
}
