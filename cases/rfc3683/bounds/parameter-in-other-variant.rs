//@ spec: rfc3683
//@ check-fail
// Every parameter is bounded, even one that the marked variant does not use.
struct Map;
#[derive(Default)]
enum Leg<T> { Planned(T), #[default] Guessed(u8) }

fn main() {
    let _: Leg<Map> = Default::default(); //~ ERROR stable.type.bounds
}
