//@ revisions: rfc quirks
//@[rfc] spec: rfc3681
//@[rfc] rule: rfc3681.derive.bounds
//@[rfc] run-pass
//@[quirks] spec: rfc3681+rustc-quirks
//@[quirks] check-fail
// The derive does not bound a parameter that occurs only in a field with a default.
struct Engine;
#[derive(Default)]
struct Garage<T> { parked: Option<T> = None, bays: u8 }

fn main() {
    let garage: Garage<Engine> = Default::default(); //[quirks]~ ERROR E0277
    println!("{} {}", garage.parked.is_none(), garage.bays);
}
