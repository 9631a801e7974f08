//@ spec: gradual-init
//@ run-fail
//@ aux-crate: noisy=noisy.rs
// A panic drops the fields that have been assigned so far, at every depth.
use noisy::Noisy;
struct Kit { inner: (Noisy, Noisy), last: Noisy }
fn broken() -> Noisy { panic!() }

fn main() {
    let kit: Kit;
    kit.last = Noisy("last");
    kit.inner.1 = Noisy("inner");
    kit.inner.0 = broken();
}
