//@ spec: rfc3683
//@ run-pass
// A unit default bounds nothing, as before.
struct Map;
#[derive(Default)]
enum Leg<T> { Planned(T), #[default] Unknown }

fn main() {
    println!("{}", matches!(Leg::<Map>::default(), Leg::Unknown));
}
