//@ spec: rfc3681
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// Each use of a constant that was built with `..` is dropped.
use noisy::Noisy;
struct Crate { seal: Noisy = Noisy("seal") }
const EMPTY: Crate = Crate { .. };

fn main() {
    drop(EMPTY);
    drop(EMPTY);
}
