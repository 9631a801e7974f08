//@ spec: derive-manual-default
//@ check-fail
// Bounds do not change.
struct Photo;
#[derive(Default)]
struct Frame<T>(Option<T> = None);

fn main() {
    let _: Frame<Photo> = Default::default(); //~ ERROR stable.type.bounds
}
