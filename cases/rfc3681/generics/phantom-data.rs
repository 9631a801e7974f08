//@ spec: rfc3681
//@ run-pass
// A marker field no longer has to be written.
use std::marker::PhantomData;
struct Key<T> { index: u32, kind: PhantomData<T> = PhantomData }

fn main() {
    println!("{}", Key::<String> { index: 8, .. }.index);
}
