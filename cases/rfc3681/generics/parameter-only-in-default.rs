//@ spec: rfc3681
//@ check-fail
// A use in a default does not count as a use of a type parameter.
struct Slot<T> { bytes: usize = std::mem::size_of::<T>() } //~ ERROR E0392

fn main() {}
