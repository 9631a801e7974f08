//@ spec: rfc3683
//@ run-pass
// The derive bounds a parameter, so that it can fill a variant's field of that type.
#[derive(Debug, Default)]
enum Leg<T> { #[default] Paid(T), Free }

fn main() {
    println!("{:?}", Leg::<f32>::default());
}
