//@ spec: stable
//@ run-pass
// The derived `Default` of an enum bounds no parameter.
struct Handle;
#[derive(Default)]
enum Maybe<T> { Just(T), #[default] Nothing }

fn main() {
    println!("{}", matches!(Maybe::<Handle>::default(), Maybe::Nothing));
}
