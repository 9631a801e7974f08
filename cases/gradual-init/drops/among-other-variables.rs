//@ spec: gradual-init
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// A variable that is built field by field is dropped in the turn that its declaration gives it.
use noisy::Noisy;

fn main() {
    let pair: (Noisy, Noisy);
    pair.0 = Noisy("left");
    let _later = Noisy("later");
    pair.1 = Noisy("right");
}
