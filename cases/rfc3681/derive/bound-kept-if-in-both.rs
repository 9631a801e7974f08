//@ spec: rfc3681
//@ check-fail
// The derive keeps the bound on a parameter if even one field of that type has no default.
struct Engine;
#[derive(Default)]
struct Garage<T> { parked: Option<T> = None, queue: Vec<T> }

fn main() {
    let _: Garage<Engine> = Default::default(); //~ ERROR stable.type.bounds
}
