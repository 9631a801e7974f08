//@ spec: rfc3681
//@ run-pass
//@ aux-crate: noisy=noisy.rs
// A default that is not taken is not made and then dropped.
use noisy::Noisy;
struct Crate { seal: Noisy = Noisy("default"), tag: u8 = 0 }

fn main() {
    let _crate = Crate { seal: Noisy("written"), .. };
}
