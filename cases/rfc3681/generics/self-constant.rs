//@ spec: rfc3681
//@ run-pass
// In a default, `Self` is the struct with its generic arguments.
struct Ring<const N: usize> { mask: usize = Self::MASK }
impl<const N: usize> Ring<N> { const MASK: usize = N - 1; }

fn main() {
    println!("{}", Ring::<8> { .. }.mask);
}
