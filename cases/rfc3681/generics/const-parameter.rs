//@ spec: rfc3681
//@ run-pass
// Each instance has its own value of the default.
struct Ring<const N: usize> { free: usize = N - 1 }

fn main() {
    println!("{} {}", Ring::<4> { .. }.free, Ring::<9> { .. }.free);
}
