//@ spec: rfc3681
//@ run-pass
// A default may compute with a type parameter.
struct Slot<T> { value: T, bytes: usize = std::mem::size_of::<T>() }

fn main() {
    println!("{} {}", Slot { value: 0u16, .. }.bytes, Slot { value: 0u64, .. }.bytes);
}
