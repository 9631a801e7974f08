//@ spec: rfc3683
//@ run-pass
// The bound lets the impl fill a field of the parameter's type.
#[derive(Debug, Default)]
enum Leg<T> { #[default] Paid(T), Free }

fn main() {
    println!("{:?}", Leg::<f32>::default());
}
