//@ spec: rfc3681
//@ check-fail
// One field with no default is enough to keep the bound.
struct Engine;
#[derive(Default)]
struct Garage<T> { parked: Option<T> = None, queue: Vec<T> }

fn main() {
    let _: Garage<Engine> = Default::default(); //~ ERROR stable.type.bounds
}
