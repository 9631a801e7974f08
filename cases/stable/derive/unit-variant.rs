//@ spec: stable
//@ run-pass
// An enum's impl bounds no parameter.
struct Handle;
#[derive(Default)]
enum Maybe<T> { Just(T), #[default] Nothing }

fn main() {
    println!("{}", matches!(Maybe::<Handle>::default(), Maybe::Nothing));
}
