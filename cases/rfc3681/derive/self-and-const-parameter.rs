//@ spec: rfc3681
//@ run-pass
// The derive instantiates a default with the generic arguments of its impl.
#[derive(Default)]
struct Ring<const N: usize> { free: usize = N, mask: usize = Self::MASK, used: usize }
impl<const N: usize> Ring<N> { const MASK: usize = N - 1; }

fn main() {
    let ring = Ring::<8>::default();
    println!("{} {} {}", ring.free, ring.mask, ring.used);
}
