//@ spec: rfc3681
//@ run-fail
//@ aux-crate: noisy=noisy.rs
// A panic drops the fields written so far. The default is not yet in place.
use noisy::Noisy;
struct Crate { seal: Noisy = Noisy("default"), first: Noisy, second: u8 }
fn broken() -> u8 { panic!() }

fn main() {
    let _crate = Crate { first: Noisy("first"), second: broken(), .. };
}
