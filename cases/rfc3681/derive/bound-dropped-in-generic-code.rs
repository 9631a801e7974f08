//@ spec: rfc3681
//@ rule: rfc3681.derive.bounds
//@ check-pass
// Generic code needs no bound to call a derived `Default` whose generic fields have defaults.
use std::marker::PhantomData;
#[derive(Default)]
struct Key<T> { index: u32, kind: PhantomData<T> = PhantomData }
fn first<T>() -> Key<T> { Key::default() }

fn main() {}
