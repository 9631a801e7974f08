//@ spec: rfc3683
//@ run-pass
// The derive bounds no parameter if the `#[default]` variant has an empty list of fields.
struct Map;
#[derive(Default)]
enum Leg<T> { Planned(T), #[default] Unknown {} }

fn main() {
    println!("{}", matches!(Leg::<Map>::default(), Leg::Unknown {}));
}
