//@ spec: stable
//@ run-pass
// The derive bounds a parameter, so that it can fill a field of that type.
#[derive(Default)]
struct Wrap<T>(T);

fn main() {
    println!("{}", Wrap::<i64>::default().0);
}
