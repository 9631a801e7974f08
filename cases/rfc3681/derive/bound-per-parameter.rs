//@ spec: rfc3681
//@ rule: rfc3681.derive.bounds
//@ run-pass
// Each parameter is decided on its own.
struct Engine;
#[derive(Default)]
struct Garage<T, N> { parked: Vec<T> = Vec::new(), number: N }

fn main() {
    println!("{}", Garage::<Engine, u8>::default().number);
}
