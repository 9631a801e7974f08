//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.default.generics
// A default that uses a const parameter has its own value in each instance.
struct Ring<const N: usize> { free: usize = N - 1 }

fn main() {
    println!("{} {}", Ring::<4> { .. }.free, Ring::<9> { .. }.free);
}
