//@ spec: rfc3683
//@ run-pass
// Nor does an empty one.
struct Map;
#[derive(Default)]
enum Leg<T> { Planned(T), #[default] Unknown {} }

fn main() {
    println!("{}", matches!(Leg::<Map>::default(), Leg::Unknown {}));
}
