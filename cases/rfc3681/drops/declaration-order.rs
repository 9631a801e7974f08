//@ spec: rfc3681
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// Defaulted and written fields are dropped together, as declared.
use noisy::Noisy;
struct Crate { a: Noisy = Noisy("a"), b: Noisy, c: Noisy = Noisy("c"), d: Noisy }

fn main() {
    let _crate = Crate { d: Noisy("d"), b: Noisy("b"), .. };
}
