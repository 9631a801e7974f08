//@ spec: rfc3681
//@ run-pass
// `Self` is the struct, with its arguments.
struct Ring<const N: usize> { mask: usize = Self::MASK }
impl<const N: usize> Ring<N> { const MASK: usize = N - 1; }

fn main() {
    println!("{}", Ring::<8> { .. }.mask);
}
