//@ spec: rfc3681
//@ rule: rfc3681.derive.bounds
//@ run-pass
// The derive decides for each type parameter on its own whether to bound it by `Default`.
struct Engine;
#[derive(Default)]
struct Garage<T, N> { parked: Vec<T> = Vec::new(), number: N }

fn main() {
    println!("{}", Garage::<Engine, u8>::default().number);
}
