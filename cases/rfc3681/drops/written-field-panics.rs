//@ spec: rfc3681
//@ run-fail
//@ aux-crate: noisy=noisy.rs
// A panic in a literal drops the fields written so far, and no default.
use noisy::Noisy;
struct Crate { seal: Noisy = Noisy("default"), first: Noisy, second: u8 }
fn broken() -> u8 { panic!() }

fn main() {
    let _crate = Crate { first: Noisy("first"), second: broken(), .. };
}
