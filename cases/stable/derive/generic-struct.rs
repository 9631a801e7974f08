//@ spec: stable
//@ run-pass
// The bound lets the impl fill a field of the parameter's type.
#[derive(Default)]
struct Wrap<T>(T);

fn main() {
    println!("{}", Wrap::<i64>::default().0);
}
