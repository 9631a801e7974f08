//@ spec: rfc3683
//@ check-fail
// The derive bounds every parameter, even one that the `#[default]` variant does not use.
struct Map;
#[derive(Default)]
enum Leg<T> { Planned(T), #[default] Guessed(u8) }

fn main() {
    let _: Leg<Map> = Default::default(); //~ ERROR stable.type.bounds
}
