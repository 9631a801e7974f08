//@ spec: gradual-init
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// The order of the assignments does not change the order of the drops.
use noisy::Noisy;
struct Kit { a: Noisy, b: Noisy, c: Noisy }

fn main() {
    let kit: Kit;
    kit.c = Noisy("c");
    kit.a = Noisy("a");
    kit.b = Noisy("b");
}
