//@ spec: rfc3681
//@ run-pass
// A literal in a generic function passes that function's parameters on to the default.
struct Ring<const N: usize> { free: usize = N }
fn free<const M: usize>() -> usize { Ring::<M> { .. }.free }

fn main() {
    println!("{} {}", free::<2>(), free::<6>());
}
