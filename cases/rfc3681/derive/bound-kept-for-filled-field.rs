//@ spec: rfc3681
//@ check-fail
// The derive bounds `T` if a field with no default mentions it, even as `Option<T>`.
struct Engine;
#[derive(Default)]
struct Garage<T> { parked: Option<T>, bays: u8 = 2 }

fn main() {
    let _: Garage<Engine> = Default::default(); //~ ERROR stable.type.bounds
}
