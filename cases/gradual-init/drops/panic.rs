//@ spec: gradual-init
//@ run-fail
//@ aux-crate: noisy=noisy.rs
// A panic drops the fields that have been assigned so far.
use noisy::Noisy;
struct Kit { a: Noisy, b: Noisy, c: Noisy }
fn broken() -> Noisy { panic!() }

fn main() {
    let kit: Kit;
    kit.c = Noisy("c");
    kit.a = Noisy("a");
    kit.b = broken();
}
