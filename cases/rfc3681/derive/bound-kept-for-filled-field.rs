//@ spec: rfc3681
//@ check-fail
// The test is on the text: `Option<T>` mentions `T`, so `T` is bounded.
struct Engine;
#[derive(Default)]
struct Garage<T> { parked: Option<T>, bays: u8 = 2 }

fn main() {
    let _: Garage<Engine> = Default::default(); //~ ERROR stable.type.bounds
}
