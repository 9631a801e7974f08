//@ spec: rfc3681
//@ run-pass
// A `PhantomData` field with a default does not have to be written.
use std::marker::PhantomData;
struct Key<T> { index: u32, kind: PhantomData<T> = PhantomData }

fn main() {
    println!("{}", Key::<String> { index: 8, .. }.index);
}
